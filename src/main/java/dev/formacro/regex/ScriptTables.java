package dev.formacro.regex;

/** Written by src/test/php/unicode-tables.php, and read by {@link PackedTable}. */
final class ScriptTables {
  /** Each script's own characters. */
  static final String SCRIPTS =
      """
      adlam,adlm=HDEuCyekec;caucasianalbanian,aghb=DUXsCalb;ahom=EBRcBbcpex;arabic,arab=CHcfbgbobdbB
      gbklBabEebBiDcBwJgBfbcgCwbBdDNTwElqNzcDccCchbBgqEifbFfFVnBfDGQrebBbbcbbcbbkbebbbbgbebbbbbbdbcb
      bcbbbbbbbbbbcbbcebhbebebbbkbrfdbfbrCac;imperialaramaic,armi=DWBwwbj;armenian,armn=BZdBmcBycdDO
      Zjf;avestan,avst=DXCyCcdh;balinese,bali=KFwCzdBv;bamum,bamu=CLCqDkCVCqVx;bassavah,bass=FHKiBec
      g;batak,batk=KNgCaie;bengali,beng=DPoebicccwbhbbdecjccceibecbfcz;bhaiksuki,bhks=EDOijbBtbokBd;
      bopomofo,bopo=BCscRLxBrEiBg;brahmi,brah=DZAeDaeBkjb;braille,brai=PDwJw;buginese,bugi=JWaBccc;b
      uhid,buhd=IUyu;chakma,cakm=DZKaCbbs;canadianaboriginal,cans=HOyYqVoCsDTPqq;carian,cari=DTYmBx;
      cham=CMJwCdjockce;cherokee,cher=HLgDicgCFJeDc;chorasmian,chrs=DYXcBc;coptic,copt=BMgoPJkEmfh;c
      yprominoan,cpmn=EKYyDv;cypriot,cprt=DVZkgcbbBsbcdbcb;cyrillic,cyrl=BNkFdcGnIVojGgbCybGFnBgBTOa
      DsBHEcc;devanagari,deva=DKqDdepcBaCIJgBg;divesakuru,diak=ECKuhcbcibcbBebccmjk;dogra,dogr=ECAyC
      i;deseret,dsrt=DUMaDc;duployan,dupl=GMDsEdfndjhkce;egyptianhieroglyphs,egyp=ELDgBPfbj;elbasan,
      elba=DUVwBo;elymaic,elym=DYYyx;ethiopic,ethi=GVgCvbechbbbecBpbecBhbechbbbecpbCfbecCpcBgdBaJVax
      jhbhbhbhbhbhbhbhBVKcgcgcgjhbhEPYfhbebcbp;georgian,geor=GHsBmbbfbcBrbeEJwBrcdGEaBmbbfb;glagolit
      ic,glag=QRgDsGIZghbrchbcbf;gunjalagondi,gong=EEBwgbcbBlbcbghk;masaramgondi,gonm=EDYehbcbBsdbbc
      bjik;gothic,goth=DUEaBb;grantha,gran=EADsebicccwbhbcbfcjcccdcbgbfhchdf;greek,grek=BHwebdcebbeb
      bbbdbbbubCloqJNqfByfefDgbMiwcgcBmcgcibbbbbbbBfcCbbpbocgbtcdbjLjbCAJebBGNiDbrbDAXrCs;gujarati,g
      ujr=DZldbjbdbwbhbcbfckbdbdcbpecmhh;gurmukhi,guru=DUndbgeccwbhbcbcbccbbfeccddbhebbhr;hangul,han
      g=GLkJwLLecJxDqEjBfCnBfBTAnBdYtQNsmxeBxPAiBfdgcgcgcd;han,hani=RPwBabDlmIgBvbbbzjoeBLcJToCmBFBk
      BHSiOccEcBSIicmcCCOkCLFcBgGDthIocINqoLBlEPjUwCFyHHz;hanunoo,hano=ITsv;hatran,hatr=DWIatbcff;he
      brew,hebr=CCvCdiBbegDOVwBabfbbbcbcbk;hiragana,hira=SHdDigdFPEvLbBwdYMvb;anatolianhieroglyphs,h
      luw=ESSeWl;pahawhhmong,hmng=FHMeCskkbhbvft;nyiakengpuachuehmong,hmnp=HAEaBtdockec;oldhungarian
      ,hung=DXRsBznBzhg;olditalic,ital=DUCeBkjd;javanese,java=CMEyDackec;kayahli,kali=CMAaBubb;katak
      ana,kana=SKvDmcdJgqIaBvbDkCZHekbBtCOUcebhbcbbLbdCne;kharoshthi,khar=DWTcebcfibdbBdcdekhj;khmer
      ,khmr=IXkDqckgkSsBg;khojki,khoj=DZTwsbBs;khitansmallscript,kits=FJIibKGxSc;kannada,knda=ETcnbd
      bxbkbfcjbdbehcgcbeckbc;kaithi,kthi=DZFcCpkb;taitham,lana=JXgClbBdclgkgo;lao,laoo=FMvcbbbfbybbb
      xcfbbbgckce;latin,latn=CnBagBaBvbpbfxbBfbRhBnfJXbBmgBxfefnbCsCnJwOfbnbqnFlcgbBbbrBpECtBgBULmDy
      dCmfcbbbfyoBFkBrbjbeBEDqhBOkBagBaDCfgbBqbjDDNpBf;lepcha,lepc=KPsCedpdd;limbu,limb=JMeBfbmemebd
      m;lineara,lina=DVFsLzjwki;linearb,linb=DSYqmbBabtbcbpcoBiEt;lisu=CKKuBwBUMab;lycian,lyci=DTXgB
      d;lydian,lydi=DWKmBafb;mahajani,mahj=DZNcBn;makasar,maka=EEQqz;mandaic,mand=DDgBccb;manichaean
      ,mani=DXAmBnem;marchen,marc=EDSqBgcwbo;medefaidrin,medf=FISeDn;mendekikakui,mend=HCUyHpcq;mero
      iticcursive,merc=DWPkyeucBu;meroitichieroglyphs,mero=DWOeBg;malayalam,mlym=EYanbdbBzbdbgeqcBa;
      modi=EBHgCrlk;mongolian,mong=JCiccbbugDlhBrDSCbn;mro,mroo=FHEuBfbkec;meeteimayek,mtei=CMSmxHtB
      uck;multani,mult=DZYuhbbbebpbl;myanmar,mymr=GBoGeCGAyBfDtBg;nandinagari,nand=ECQyicBucl;oldnor
      tharabian,narb=DWYaBg;nabataean,nbat=DWEiBfij;newa=EANoDobf;nko,nkoo=CYiChcd;nushu,nshu=FJIfbY
      VmPg;ogham,ogam=INoBd;olchiki,olck=KSuBw;oldturkic,orkh=DXMuCv;oriya,orya=EEjdbicccwbhbcbfcjcc
      cdhdecbfcs;osage,osge=DUSuBkeBk;osmanya,osma=DUQyBeck;olduyghur,ougr=DYUqBa;palmyrene,palm=DWD
      cBg;paucinhau,pauc=EDCaCf;oldpermic,perm=DUFgBr;phagspa,phag=CLSqCe;inscriptionalpahlavi,phli=
      DXGqtfi;psalterpahlavi,phlp=DXHwshemh;phoenician,phnx=DWJgBcdb;miao,plrd=FIZoCxeCfhr;inscripti
      onalparthian,prti=DXFkwci;rejang,rjng=CMBwBklb;hanifirohingya,rohg=DXWqBoik;runic,runr=IOuCxdl
      ;samaritan,samr=DAuBucp;oldsoutharabian,sarb=DWWuBg;saurashtra,saur=CLVcCsim;signwriting,sgnw=
      GWTkZcpfbp;shavian,shaw=DUPcBw;sharada,shrd=DZOyDs;siddham,sidd=EBCiCccBm;khudawadi,sind=EAAqC
      hfk;sinhala,sinh=FCzdbsdybjbbchdbegbbbigkcdDULgu;sogdian,sogd=DYSeBq;oldsogdian,sogo=DYQiBo;so
      rasompeng,sora=DZIezhk;soyombo,soyo=ECXsDf;sundanese,sund=KKuCmJwi;sylotinagri,sylo=CLQeBt;syr
      iac,syrc=CQyobCicdKml;tagbanwa,tagb=IWenbdbc;takri,takr=EBMeCggk;taile,tale=JPgBecf;newtailue,
      talu=JRcBseBagldc;tamil,taml=EJicbgddbedcbbbcdcdddmefddbecbgbovEALhBynb;tangut,tang=FJIebBfJCa
      iBDoTsj;taiviet,tavt=CMOuCpyf;telugu,telu=EOenbdbxbqcjbdbehcbdcbceckhj;tifinagh,tfng=RCyCehcob
      ;tagalog,tglg=ISmwjb;thaana,thaa=CVwBy;thai=FHxCgfBc;tibetan,tibt=FRsCubBkeBnbBkbpbhec;tirhuta
      ,tirh=EASmCuik;tangsa,tnsa=FHGqDbbk;toto=HATkBf;ugaritic,ugar=DUHcBebb;vai,vaii=CKMqLo;vithkuq
      i,vith=DVAelbpbhbcblbpbhbc;warangciti,wara=ECHcDfmb;wancho,wcho=HAVgCgfb;oldpersian,xpeo=DUIiB
      keo;cuneiform,xsux=EFBsBJmDyEhbflHo;yezidi,yezi=DYLkBqbdcc;yi,yiii=CIPkBSvdCd;zanabazarsquare,
      zanb=ECUqCu;inherited,zinh=BDoEiKrcRklBabBCieGOxBfTtdbnbhebgbdcHqCmUecHmBhFTxeEdcCZUjqqoBLnbIs
      bGFabCTCuBucxUydrichBeeBTLHiJg;common,zyyy=aCnBagBaBvbpbfxbBfbRhBnffcuEmbjbgbbbYnbgbobdbBgbGab
      TwbEzcBVtbPpeLebCGldCtcHvcbbBVhbnbhebgbdcbBDtmcDjbldlbprBhClBmbdcgbBbbrBpdeZnzlvBJsJwYecBgbEbT
      sDqPmmefbbbzpieeDncdbDmcFrqBgBkCiCmBfDdBvbDkGmJToCmBHSiBiDydGjkJkbGebPfbocBEZqcIakwBjbtbeFrbbB
      gBagBalkbBtcCmhbhkfJydeBtdjDcnBzBtIuBbCSHweHBwEmCiJmkBncCkdrichBeeCjJlumDjjzFfDhbCtbccbcccebmb
      bbhbCnbecibhbBcbebfbbdhbNccLgcByHThCqCyCjBBeBseDwmpcpbpbBlkGsCeBabcnBsejhcogFyBLwfqdndEmmDlhme
      bpmeCeikgBoiBeccDaNcmocfdfdhjBddlfgkkgiihjFrbCdBlkBSUXbbBeDs;unknown,zzzz=BIecgehbbbubPhbBmcBy
      cdbCdiBbeglKkbCicDxoChcBxcpbBccbblfBfbcgJcbicccwbhbbdecjccceibecbfczcdbgeccwbhbcbcbccbbfeccddb
      hebbhrkdbjbdbwbhbcbfckbdbdcbpecmhhbdbicccwbhbcbfcjcccdhdecbfcskcbgddbedcbbbcdcdddmefddbecbgbov
      fnbdbxbqcjbdbehcbdcbceckhwbdbxbkbfcjbdbehcgcbeckbcnnbdbBzbdbgeqcBabdbsdybjbbchdbegbbbigkcdmCge
      BdBlcbbbfbybbbxcfbbbgckceBgCubBkeBnbBkbpbnBlHqbbfbcOnbechbbbecBpbecBhbechbbbecpbCfbecCpcBgdBag
      DicgcZtdDlhwjyjumnbdbcmDqckgkgBagDlhBrfCskBfbmemebdBqcflBseBagldCkcCnbBdclgkgocBfBxCzdBvbEmiCi
      dpdCihBrcliBrfUocgcBmcgcibbbbbbbBfcCbbpbocgbtcdbjbDxbmcBbbndBhpBhpFkeZnzlvCRscBgbNlfBtbbfbcCeh
      coyjhbhbhbhbhbhbhbhbEwBiBabDlmIgBameCmbDicDzfBrbDqbDgmBvbBRIrdCdjNkuHciHvfcbbbfyChdkgCeiCsimgE
      mlBedDableBhbCdjockcDzyBckgcgcgjhbhbCieEwckgQNsmxeBxeDAuJMeOccEcBmhmffBabfbbbcbcbEvqRdcCchbBgB
      qgBzbtbeefbFfcbbHidgcgcgcddhbhkfcmbBabtbcbpcoBiEtfdeBtdDkbndbBvBuFaBddBxpBceBkjBefBrfBebBleoBq
      GcckgBkeBkeBoiCalmbpbhbcblbpbhbcCpLzjwkiygbBqbjCrgcbbBsbcdbcxbCuijBwtbcfBhdBbfbCmCeeucBybcfibd
      bBdcdekhjhCmBgBnemjCcdBdcBbfBahemhDcCvCdBznBzhBuikLiBfbBqbdccDaBoiBqwBaBmBcuxjDaeBkjCqkbczhkgC
      bbsiBnjDsbulsbBsCnhbbbebpblgChfkgebicccwbhbcbfbkcccdcbgbfhchdfFjDobfBeCuikGkCccBmBiCrlkgntCggk
      CcBbcpexHdCiDwDfmicbcibcbBebccmjkCsicBuclBbCuiDfnCvKdjbBtbokBddBgcwboCvhbcbBsdbbcbjikggbcbBlbc
      bghkLyzHbbpBynBJnDyEhbflHoDXkDvnBPfbjFZjWlMUbVxhBfbkeDdbkgBecgkCskkbhbvftBAmDnDxCxeCfhrCmflcoJ
      CaiBVqBqjNFrebhbcbLfBtdreiPgDKuEdfndjhkciGYuBucxjEmCiJmkBncHmvCsFyumDjjzFfDhbCtbccbcccebmbbbhb
      CnbecibhbBcbebfbbdhbNccLgcBBapfbpBQmBfIrhbrchbcbfIfBtdockecMiBfrCgfbBWahbebcbpbHpcqBpCyekecBEf
      CqCyCjHmebBbbcbbcbbkbebbbbgbebbbbbbdbcbbcbbbbbbbbbbcbbcebhbebebbbkbrfdbfbrCacKkBseDwmpcpbpbBlk
      GsCeBdnBsejhcogFyBLwfqdndEmmDlhmebpmeCeikgBoiBeccDaNcmocfdfdhjBddlfgkkgiihjFrbCdBlkBNqCLFcBgGD
      thIocINqoLBlEPjUwCFyHHzBOTCwbBeDsEyJgLECu;
      """;

  /** What a script shares with others. */
  static final String EXTENSIONS =
      """
      adlam,adlm=CIhbBgb;arabic,arab=CHobobdbBgbklBabDPMbcCDkBc;bengali,beng=DNtcrcHJebbbccbbibibcbe
      bcdCBAfb;bopomofo,bopo=SErdekbnkecbgbHnbCZThcKwf;buginese,bugi=CMHzb;buhid,buhd=IUnc;chakma,ca
      km=DTmkCKek;coptic,copt=DUAyBc;cyprominoan,cpmn=DTImc;cypriot,cprt=DTImdeBtdj;cyrillic,cyrl=BS
      ncJQnbGEkb;devanagari,deva=DNtcrcHJeBnbcBNabBZFrk;dogra,dogr=DOmmCIDck;duployan,dupl=GMJwe;geo
      rgian,geor=GLfb;glagolitic,glag=BSmbcbPUxbBTNfb;gunjalagondi,gong=DOmc;masaramgondi,gonm=DOmc;
      grantha,gran=DNtcrcYqoGKabbcBeddcBNabDNTqbETwcbb;greek,grek=BGcbcbKAsc;gujarati,gujr=DNtcrcCID
      mk;gurmukhi,guru=DNtcrcCIDmk;hangul,hang=SErdekbnqbgbHnbCZThcKwf;han,hani=SErdcbbkbnkecbgbeeHf
      bFsqBgBkCiBoCeBxpmBzbDkzkfDsBfBROjiBHAzcKwfDCHesLRyc;hanunoo,hano=IUnc;hiragana,hira=SErdekbnq
      gbbecDnedbDmcCZTgcKwfkbBtc;javanese,java=CMHzb;kayahli,kali=CMBub;katakana,kana=SErdekbnqgbbec
      DnedbDmcCZTgcKwfkbBtc;khojki,khoj=EDikCHOik;kannada,knda=DNtcrcHJebbbhbxbbbCASxg;kaithi,kthi=D
      OokCIDck;latin,latn=BHjnKrcBVecCXkbFTrbHkbBYTziVeb;limbu,limb=DOnb;lineara,lina=DTItBt;linearb
      ,linb=DTImdeBtdj;mahajani,mahj=DOmmCIDck;mandaic,mand=CJob;manichaean,mani=CJob;malayalam,mlym
      =DNtcrcHJobCATxd;modi=CLSak;mongolian,mong=JCkcbbDCjb;multani,mult=DYkk;myanmar,mymr=CMBub;nan
      dinagari,nand=DOmcBImkGBhbibhbCASrg;nko,nkoo=CHobobdbDPPec;oriya,orya=DNtcrcHJobxb;olduyghur,o
      ugr=CJobDUSvb;oldpermic,perm=BSlb;phagspa,phag=JCkcbb;psalterpahlavi,phlp=CJob;hanifirohingya,
      rohg=CHobobdbBgbFrb;sharada,shrd=DNtbHKfbbbcccb;khudawadi,sind=DOmcCIDmk;sinhala,sinh=DOmc;sog
      dian,sogd=CJob;sylotinagri,sylo=DOmcEyk;syriac,syrc=CHoboccbBgbklBabIXrbbb;tagbanwa,tagb=IUnc;
      takri,takr=DOmcCIDmk;taile,tale=GEak;tamil,taml=DNtcrcHJobCBBkbBOEfbbbCdc;telugu,telu=DNtcrcHJ
      obxb;tagalog,tglg=IUnc;thaana,thaa=CHoboccbCmkDPTgbkb;tirhuta,tirh=DNtcrcHKmbCASzk;yezidi,yezi
      =CHobobdbCmk;yi,yiii=SErcfkciIpbDAEff;
      """;

  /** The names of properties that have no table. */
  static final String LACKING =
      """
      alpha,alphabetic,bidic,bidicontrol,bidim,bidimirrored,ci,caseignorable,cased,cwcf,changeswhenc
      asefolded,cwcm,changeswhencasemapped,cwl,changeswhenlowercased,cwt,changeswhentitlecased,cwu,c
      hangeswhenuppercased,di,defaultignorablecodepoint,dep,deprecated,dia,diacritic,ext,extender,gr
      base,graphemebase,grext,graphemeextend,idsb,idsbinaryoperator,idst,idstrinaryoperator,idc,idco
      ntinue,ids,idstart,joinc,joincontrol,loe,logicalorderexception,lower,lowercase,math,nchar,nonc
      haractercodepoint,patsyn,patternsyntax,patws,patternwhitespace,pcm,prependedconcatenationmark,
      radical,sterm,sentenceterminal,sd,softdotted,term,terminalpunctuation,uideo,unifiedideograph,u
      pper,uppercase,vs,variationselector,xidc,xidcontinue,xids,xidstart,bc,bidiclass=;
      """;

  private ScriptTables() {}
}
