# A scored questionnaire. Each statement is rated from 1 to 5, and one may be left out.
fields:
  - key: verdict
    compute: |
      $values['verdict'][0] = match (true) {
          $values['score'][0] >= 75 => 'satisfied',
          $values['score'][0] >= 50 => 'neutral',
          default => 'dissatisfied',
      };
  - key: ratings
    fields:
      - {key: easy, type: number}
      - {key: fast, type: number}
      - {key: confusing, type: number}
      - {key: recommend, type: number}
  - key: score
    type: number
    decimals: 0
    compute: |
      $points = [];
      foreach (['easy', 'fast', 'confusing', 'recommend'] as $statement) {
          $rating = $values['ratings'][$statement][0];
          if (!is_blank($rating)) {
              $points[] = $statement === 'confusing' ? 5 - $rating : $rating - 1;
          }
      }
      $values['score'][0] = 25 * average($points);
rules:
  - fields: [ratings]
    message: Choose a rating from 1 to 5.
    validate: |
      $answered = 0;
      foreach (['easy', 'fast', 'confusing', 'recommend'] as $statement) {
          $rating = $values['ratings'][$statement][0];
          if (is_blank($rating)) {
              continue;
          }
          $answered++;
          if (!in_array($rating, [1, 2, 3, 4, 5])) {
              $values['ratings'][$statement][0] = false;
          }
      }
      if ($answered < 3) {
          fail('ratings', 'Rate at least three statements.');
      }
