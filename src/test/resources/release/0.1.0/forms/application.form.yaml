# A loan application in three pages. Each step submits all that has been typed so far.
locale: en-GB
values: plain
fields:
  - key: applicant
    fields:
      - {key: name}
      - {key: born, type: date}
  - key: loan
    page: 2
    fields:
      - {key: amount, type: number, decimals: 2}
      - {key: months, type: number}
      - {key: income, type: number, decimals: 2}
  - key: instalment
    page: 2
    type: number
    decimals: 2
    compute: |
      $loan = $values['loan'];
      if ($loan['months'] > 0) {
          $rate = 0.069 / 12;
          $values['instalment'] = $loan['amount'] * $rate / (1 - (1 + $rate) ** -$loan['months']);
      }
  - key: accountHolder
    page: 3
    editable: true
    compute: |
      $values['accountHolder'] = $values['applicant']['name'];
  - {key: consents, page: 3, type: choices}
rules:
  - fields: [applicant.name, applicant.born]
    validate: |
      if (is_blank($values['applicant']['name'])) {
          fail('applicant.name', 'Enter your name.');
      }
      if ((age($values['applicant']['born']) ?? 0) < 18) {
          fail('applicant.born', 'You must be 18 or over.');
      }
  - fields: [loan.amount, loan.months]
    validate: |
      if ((float) $values['loan']['amount'] < 500) {
          fail('loan.amount', 'The smallest loan is £500.');
      }
      if (!in_array($values['loan']['months'], [12, 24, 36, 48, 60])) {
          fail('loan.months', 'Choose 12, 24, 36, 48 or 60 months.');
      }
  - fields: [instalment, loan.income]
    message: The instalment may be at most a third of your monthly income.
    validate: |
      if ($values['instalment'] > $values['loan']['income'] / 3) {
          $values['instalment'] = false;
      }
  - fields: [consents]
    message: Agree to the credit check to go on.
    validate: |
      if (!in_array('credit-check', $values['consents'], true)) {
          $values['consents'] = false;
      }
