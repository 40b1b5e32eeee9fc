package dev.formacro.builtin.text;

/**
 * The encodings of one byte, as PHP 8.2 has them. Made by {@code src/test/php/code-pages.php}.
 *
 * <p>Each has its names, its runs and a semicolon. A run is a byte and its code point, in
 * hexadecimal, and the bytes after it count on from there. A run of -1 is undefined. Before the
 * first run, each byte is its own code point.
 */
final class CodePageTables {
  static final String PAGES =
      """
      7bit 80,-1;
      8bit binary;
      ascii ansi_x3.4-1968 iso-ir-6 ansi_x3.4-1986 iso_646.irv:1991 us-ascii iso646-us us ibm367
      ibm-367 cp367 csascii 80,-1;
      windows-1252 cp1252 80,20ac 81,81 82,201a 83,192 84,201e 85,2026 86,2020 88,2c6 89,2030 8a,160
      8b,2039 8c,152 8d,8d 8e,17d 8f,8f 91,2018 93,201c 95,2022 96,2013 98,2dc 99,2122 9a,161
      9b,203a 9c,153 9d,9d 9e,17e 9f,178 a0,a0;
      windows-1254 cp1254 cp-1254 80,20ac 81,-1 82,201a 83,192 84,201e 85,2026 86,2020 88,2c6
      89,2030 8a,160 8b,2039 8c,152 8d,-1 91,2018 93,201c 95,2022 96,2013 98,2dc 99,2122 9a,161
      9b,203a 9c,153 9d,-1 9f,178 a0,a0 d0,11e d1,d1 dd,130 de,15e df,df f0,11f f1,f1 fd,131 fe,15f
      ff,ff;
      iso-8859-1 iso8859-1 latin1;
      iso-8859-2 iso8859-2 latin2 a1,104 a2,2d8 a3,141 a4,a4 a5,13d a6,15a a7,a7 a9,160 aa,15e
      ab,164 ac,179 ad,ad ae,17d af,17b b0,b0 b1,105 b2,2db b3,142 b4,b4 b5,13e b6,15b b7,2c7 b8,b8
      b9,161 ba,15f bb,165 bc,17a bd,2dd be,17e bf,17c c0,154 c1,c1 c3,102 c4,c4 c5,139 c6,106 c7,c7
      c8,10c c9,c9 ca,118 cb,cb cc,11a cd,cd cf,10e d0,110 d1,143 d2,147 d3,d3 d5,150 d6,d6 d8,158
      d9,16e da,da db,170 dc,dc de,162 df,df e0,155 e1,e1 e3,103 e4,e4 e5,13a e6,107 e7,e7 e8,10d
      e9,e9 ea,119 eb,eb ec,11b ed,ed ef,10f f0,111 f1,144 f2,148 f3,f3 f5,151 f6,f6 f8,159 f9,16f
      fa,fa fb,171 fc,fc fe,163 ff,2d9;
      iso-8859-3 iso8859-3 latin3 a1,126 a2,2d8 a3,a3 a5,-1 a6,124 a7,a7 a9,130 aa,15e ab,11e ac,134
      ad,ad ae,-1 af,17b b0,b0 b1,127 b2,b2 b6,125 b7,b7 b9,131 ba,15f bb,11f bc,135 bd,bd be,-1
      bf,17c c0,c0 c3,-1 c4,c4 c5,10a c6,108 c7,c7 d0,-1 d1,d1 d5,120 d6,d6 d8,11c d9,d9 dd,16c
      de,15c df,df e3,-1 e4,e4 e5,10b e6,109 e7,e7 f0,-1 f1,f1 f5,121 f6,f6 f8,11d f9,f9 fd,16d
      fe,15d ff,2d9;
      iso-8859-4 iso8859-4 latin4 a1,104 a2,138 a3,156 a4,a4 a5,128 a6,13b a7,a7 a9,160 aa,112
      ab,122 ac,166 ad,ad ae,17d af,af b1,105 b2,2db b3,157 b4,b4 b5,129 b6,13c b7,2c7 b8,b8 b9,161
      ba,113 bb,123 bc,167 bd,14a be,17e bf,14b c0,100 c1,c1 c7,12e c8,10c c9,c9 ca,118 cb,cb cc,116
      cd,cd cf,12a d0,110 d1,145 d2,14c d3,136 d4,d4 d9,172 da,da dd,168 de,16a df,df e0,101 e1,e1
      e7,12f e8,10d e9,e9 ea,119 eb,eb ec,117 ed,ed ef,12b f0,111 f1,146 f2,14d f3,137 f4,f4 f9,173
      fa,fa fd,169 fe,16b ff,2d9;
      iso-8859-5 iso8859-5 cyrillic a1,401 ad,ad ae,40e f0,2116 f1,451 fd,a7 fe,45e;
      iso-8859-6 iso8859-6 arabic a1,-1 a4,a4 a5,-1 ac,60c ad,ad ae,-1 bb,61b bc,-1 bf,61f c0,-1
      c1,621 db,-1 e0,640 f3,-1;
      iso-8859-7 iso8859-7 greek a1,2018 a3,a3 a4,20ac a5,20af a6,a6 aa,37a ab,ab ae,-1 af,2015
      b0,b0 b4,384 b7,b7 b8,388 bb,bb bc,38c bd,bd be,38e d2,-1 d3,3a3 ff,-1;
      iso-8859-8 iso8859-8 hebrew a1,-1 a2,a2 aa,d7 ab,ab ba,f7 bb,bb bf,-1 df,2017 e0,5d0 fb,-1
      fd,200e ff,-1;
      iso-8859-9 iso8859-9 latin5 d0,11e d1,d1 dd,130 de,15e df,df f0,11f f1,f1 fd,131 fe,15f ff,ff;
      iso-8859-10 iso8859-10 latin6 a1,104 a2,112 a3,122 a4,12a a5,128 a6,136 a7,a7 a8,13b a9,110
      aa,160 ab,166 ac,17d ad,ad ae,16a af,14a b0,b0 b1,105 b2,113 b3,123 b4,12b b5,129 b6,137 b7,b7
      b8,13c b9,111 ba,161 bb,167 bc,17e bd,2015 be,16b bf,14b c0,100 c1,c1 c7,12e c8,10c c9,c9
      ca,118 cb,cb cc,116 cd,cd d1,145 d2,14c d3,d3 d7,168 d8,d8 d9,172 da,da e0,101 e1,e1 e7,12f
      e8,10d e9,e9 ea,119 eb,eb ec,117 ed,ed f1,146 f2,14d f3,f3 f7,169 f8,f8 f9,173 fa,fa ff,138;
      iso-8859-13 iso8859-13 a1,201d a2,a2 a5,201e a6,a6 a8,d8 a9,a9 aa,156 ab,ab af,c6 b0,b0
      b4,201c b5,b5 b8,f8 b9,b9 ba,157 bb,bb bf,e6 c0,104 c1,12e c2,100 c3,106 c4,c4 c6,118 c7,112
      c8,10c c9,c9 ca,179 cb,116 cc,122 cd,136 ce,12a cf,13b d0,160 d1,143 d2,145 d3,d3 d4,14c d5,d5
      d8,172 d9,141 da,15a db,16a dc,dc dd,17b de,17d df,df e0,105 e1,12f e2,101 e3,107 e4,e4 e6,119
      e7,113 e8,10d e9,e9 ea,17a eb,117 ec,123 ed,137 ee,12b ef,13c f0,161 f1,144 f2,146 f3,f3
      f4,14d f5,f5 f8,173 f9,142 fa,15b fb,16b fc,fc fd,17c fe,17e ff,2019;
      iso-8859-14 iso8859-14 latin8 a1,1e02 a3,a3 a4,10a a6,1e0a a7,a7 a8,1e80 a9,a9 aa,1e82 ab,1e0b
      ac,1ef2 ad,ad af,178 b0,1e1e b2,120 b4,1e40 b6,b6 b7,1e56 b8,1e81 b9,1e57 ba,1e83 bb,1e60
      bc,1ef3 bd,1e84 bf,1e61 c0,c0 d0,174 d1,d1 d7,1e6a d8,d8 de,176 df,df f0,175 f1,f1 f7,1e6b
      f8,f8 fe,177 ff,ff;
      iso-8859-15 iso8859-15 a4,20ac a5,a5 a6,160 a7,a7 a8,161 a9,a9 b4,17d b5,b5 b8,17e b9,b9
      bc,152 be,178 bf,bf;
      iso-8859-16 iso8859-16 a1,104 a3,141 a4,20ac a5,201e a6,160 a7,a7 a8,161 a9,a9 aa,218 ab,ab
      ac,179 ad,ad ae,17a b0,b0 b2,10c b3,142 b4,17d b5,201d b6,b6 b8,17e b9,10d ba,219 bb,bb bc,152
      be,178 bf,17c c0,c0 c3,102 c4,c4 c5,106 c6,c6 d0,110 d1,143 d2,d2 d5,150 d6,d6 d7,15a d8,170
      d9,d9 dd,118 de,21a df,df e3,103 e4,e4 e5,107 e6,e6 f0,111 f1,144 f2,f2 f5,151 f6,f6 f7,15b
      f8,171 f9,f9 fd,119 fe,21b ff,ff;
      windows-1251 cp1251 cp-1251 80,402 82,201a 83,453 84,201e 85,2026 86,2020 88,20ac 89,2030
      8a,409 8b,2039 8c,40a 8d,40c 8e,40b 8f,40f 90,452 91,2018 93,201c 95,2022 96,2013 98,-1
      99,2122 9a,459 9b,203a 9c,45a 9d,45c 9e,45b 9f,45f a0,a0 a1,40e a2,45e a3,408 a4,a4 a5,490
      a6,a6 a8,401 a9,a9 aa,404 ab,ab af,407 b0,b0 b2,406 b3,456 b4,491 b5,b5 b8,451 b9,2116 ba,454
      bb,bb bc,458 bd,405 be,455 bf,457 c0,410;
      cp866 cp-866 ibm866 ibm-866 80,410 b0,2591 b3,2502 b4,2524 b5,2561 b7,2556 b8,2555 b9,2563
      ba,2551 bb,2557 bc,255d bd,255c be,255b bf,2510 c0,2514 c1,2534 c2,252c c3,251c c4,2500
      c5,253c c6,255e c8,255a c9,2554 ca,2569 cb,2566 cc,2560 cd,2550 ce,256c cf,2567 d1,2564
      d3,2559 d4,2558 d5,2552 d7,256b d8,256a d9,2518 da,250c db,2588 dc,2584 dd,258c de,2590
      df,2580 e0,440 f0,401 f1,451 f2,404 f3,454 f4,407 f5,457 f6,40e f7,45e f8,b0 f9,2219 fa,b7
      fb,221a fc,2116 fd,a4 fe,25a0 ff,a0;
      koi8-r koi8r 80,2500 81,2502 82,250c 83,2510 84,2514 85,2518 86,251c 87,2524 88,252c 89,2534
      8a,253c 8b,2580 8c,2584 8d,2588 8e,258c 8f,2590 93,2320 94,25a0 95,2219 97,2248 98,2264 9a,a0
      9b,2321 9c,b0 9d,b2 9e,b7 9f,f7 a0,2550 a3,451 a4,2553 b3,401 b4,2562 bf,a9 c0,44e c1,430
      c3,446 c4,434 c6,444 c7,433 c8,445 c9,438 d1,44f d2,440 d6,436 d7,432 d8,44c d9,44b da,437
      db,448 dc,44d dd,449 de,447 df,44a e0,42e e1,410 e3,426 e4,414 e6,424 e7,413 e8,425 e9,418
      f1,42f f2,420 f6,416 f7,412 f8,42c f9,42b fa,417 fb,428 fc,42d fd,429 fe,427 ff,42a;
      koi8-u koi8u 80,2500 81,2502 82,250c 83,2510 84,2514 85,2518 86,251c 87,2524 88,252c 89,2534
      8a,253c 8b,2580 8c,2584 8d,2588 8e,258c 8f,2590 93,2320 94,25a0 95,2219 97,2248 98,2264 9a,a0
      9b,2321 9c,b0 9d,b2 9e,b7 9f,f7 a0,2550 a3,451 a4,454 a5,2554 a6,456 a8,2557 ad,491 ae,255d
      b3,401 b4,404 b5,2563 b6,406 b8,2566 bd,490 be,256c bf,a9 c0,44e c1,430 c3,446 c4,434 c6,444
      c7,433 c8,445 c9,438 d1,44f d2,440 d6,436 d7,432 d8,44c d9,44b da,437 db,448 dc,44d dd,449
      de,447 df,44a e0,42e e1,410 e3,426 e4,414 e6,424 e7,413 e8,425 e9,418 f1,42f f2,420 f6,416
      f7,412 f8,42c f9,42b fa,417 fb,428 fc,42d fd,429 fe,427 ff,42a;
      cp850 cp-850 ibm850 ibm-850 80,c7 81,fc 82,e9 83,e2 84,e4 85,e0 86,e5 87,e7 88,ea 8a,e8 8b,ef
      8c,ee 8d,ec 8e,c4 90,c9 91,e6 92,c6 93,f4 94,f6 95,f2 96,fb 97,f9 98,ff 99,d6 9a,dc 9b,f8
      9c,a3 9d,d8 9e,d7 9f,192 a0,e1 a1,ed a2,f3 a3,fa a4,f1 a5,d1 a6,aa a7,ba a8,bf a9,ae aa,ac
      ab,bd ac,bc ad,a1 ae,ab af,bb b0,2591 b3,2502 b4,2524 b5,c1 b7,c0 b8,a9 b9,2563 ba,2551
      bb,2557 bc,255d bd,a2 be,a5 bf,2510 c0,2514 c1,2534 c2,252c c3,251c c4,2500 c5,253c c6,e3
      c7,c3 c8,255a c9,2554 ca,2569 cb,2566 cc,2560 cd,2550 ce,256c cf,a4 d0,f0 d1,d0 d2,ca d4,c8
      d5,131 d6,cd d9,2518 da,250c db,2588 dc,2584 dd,a6 de,cc df,2580 e0,d3 e1,df e2,d4 e3,d2 e4,f5
      e5,d5 e6,b5 e7,fe e8,de e9,da eb,d9 ec,fd ed,dd ee,af ef,b4 f0,ad f1,b1 f2,2017 f3,be f4,b6
      f5,a7 f6,f7 f7,b8 f8,b0 f9,a8 fa,b7 fb,b9 fc,b3 fd,b2 fe,25a0 ff,a0;
      """;

  private CodePageTables() {}
}
