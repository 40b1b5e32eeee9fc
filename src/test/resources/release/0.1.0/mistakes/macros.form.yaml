fields:
  - {key: a}
  - {key: name}
  - key: f0
    compute: |
      $values['f0'][0] = 1; echo strln('a');
  - key: f1
    compute: |
      $values['f1'][0] = 1; function f() {} function F() {}
  - key: f2
    compute: |
      $values['f2'][0] = 1; echo substr('abc');
  - key: f3
    compute: |
      $values['f3'][0] = 1; echo in_array(['a'], 'a');
  - key: f4
    compute: |
      $values['f4'][0] = 1; echo preg_match('^\d+$', '1');
  - key: f6
    compute: |
      $values['f6'][0] = 1; echo 5 % 0.5;
  - key: f7
    compute: |
      $values['f7'][0] = 1; echo 'Sum: ' + 1;
  - key: f8
    compute: |
      $values['f8'][0] = 1; while (true) { echo 1; }
  - key: f9
    compute: |
      $values['f9'][0] = 1; $sum += 1;
  - key: f13
    compute: |
      $values['f13'][0] = 1; $a = ' x'; trim($a);
  - key: f14
    compute: |
      $values['f14'][0] = 1; echo strpos('ab', 'a') == false;
  - key: f15
    compute: |
      $values['f15'][0] = 1; $vat = ['de' => 19, 'de' => 20];
  - key: f16
    compute: |
      $values['f16'][0] = 1; echo match (1) { 1 => 'a', 1 => 'b' };
  - key: f18
    compute: |
      $values['f18'][0] = 1; return; echo 1;
