package dev.formacro.regex;

/** Written by src/test/php/unicode-tables.php, and read by {@link PackedTable}. */
final class GraphemeTables {
  /** What stands alone, joins what follows, joins what precedes, and joins two pictures. */
  static final String GRAPHEMES =
      """
      control=aBgDrBhnbCBmbGUrbDAqbccyhBxqDGHjbJgmTUajBZRbeHWxiMHfBaBSYRgBgDsEyJgFIm;prefix=CHcgIhbB
      xbOucDcbBRnbDUGkbpbJkcCVrbbbJobCvgBAyb;suffix=BDoEiKphKdBtbbbcbcbbCulBwvqbDxhcgccbeBjbBeBbDnlC
      gjjbyebjbdbfBrdCiiBqybBhCcdbsbhkcBddCebbhcccdjbkcBabcdCebbfeccddbBecdbldCebbibdbducwgbdCebbhcc
      cdhdkcBebChfddbejbBofCdbbhbdbehclcBddCebbhbdbehclcBceCdcbhbdbejbkcBddCsbegbbbiscCjbbimiDubbklg
      CwcBbbbbbbecBxubcflbBkjbDylbgxeedqenbbdgbpbBBbdBKkeBcdBdcBecCmBgjbBtdbbEncBibEomemIlfCfkbbbbcy
      cbBwBfBxfBvrBmjmdBenCeoBwuFwdbvebgbcdHqCmUecHmBhEOcdFlbDsBgVigEbcBSQeebkBgcDccKmbdbebxfebDfcBy
      sBasnbBmiznBseBvoBkbCpombicBubBzbbdccfcbbBpffcJcibcBDZsbBCjqqqOccXhbIsbFtfCMgdbcfeBodebGjcWbeO
      xcFxlBxeEsdCbpBpbcckeBtlhbCjdBkoqcBsbmdBwoiebcDomgbGemveCdcbhcccdjbkcchdfHksxbDduJbhcjBbcDerEc
      nDxdckJwpJlgbccebbbcFlhchdbBckBohbeibjlBuqPpibiDewboEsgdbbcbhbbCofbcbfNjeBCUbfChhBOibbCdheDdbl
      cBDAxcGYzBucxUwfdgiichBeeFsdCYdCdeByibobwfbpCAihbrchbcbfKbhOlbCjeCFwhEfhEBgfBSXYuDsEyJg;link=G
      nbebWvEiKphKdBtbbbcbcbbCulBwvqbDxhcgccbeBjbBeBbDnlCgjjbyebjbdbfBrdCiiBqybBgCdbbbeiebdhkcBdbCgb
      bbceibjbkcBabccCfbececcddbBecdblcCfbefbcebucwgbbCgbbcbeibhdkcBebChbbbmbjbBobdbCdbbdfdbehclcBdb
      CgbcbcbdbfchclcBccCfcbbceibjbkcBdbCubebcdbbibDdbchmiDubcjlgCwcBbbbbbbCdobfbcflbBkjbDyebgbccczc
      edqenbccgbpbBBbdBKkdBdcBecBecCmcbhibcljbBtdbbEncBibEodecjbgdIlccbCgbbhbbbbcigkcbBwBfBxeBwhbbfb
      BojmcBgeccbdCebbcdbbdCgiccFwdbnbhebgbdcHqCmUecBubmbFeBhBxbwbDmgpcOdcmbDrbCsbzledHrbIxckbjbCgeb
      gbmbEkkEoclbbbbgbdbgbkcpbcbebbbedbblfBtdjbobobOicRvdtcBzbebPtdFlbDsBgVihmbDncTobbbBRWnebkBgcDc
      cKmbdbebzcfbFvcBasnbBmizlBudBwbceccBnbCpgccccmbibBvbBzbbdccfcbbBqcibJebcbebBDZsbBCjqqqOccXhbIs
      bFtfCMgdbcfeBodebGjcWbeOxcFxlBxeEtbCcpBpbcckdBxecchbCjdBkfbiCkbmcCajkecbDrdcbbcgbGebdivcCfcbbb
      bwbohdfHnicdbbxbDdbcgbbcbbcbcJbbcegcbcBbcDhicbbcEcbbbcgbbDxdcebfJzjbcJlbkcbbebFoeccebBgkBogcei
      bjgcdBunbcPqhbgbbDewchbcbcEsgdbbcbhbbCucdbbbNjcBCUdfChhBOibCleDdbBDBkcGYzBucxUwbbdefiichBeeFsd
      CYdCdeByibobwfbpCAihbrchbcbfKbhOlbCjeCFwhEfhCObJwndBfbCigmcobcksCfBbpkbubcjbejBDdiKgBwEyEmmDhB
      rmeCeikgBoiBeDemBvbkbQzJwBNiBSTKsDsEyJg;
      """;

  private GraphemeTables() {}
}
