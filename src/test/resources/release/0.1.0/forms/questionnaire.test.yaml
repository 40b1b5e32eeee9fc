form: questionnaire.form.yaml
cases:
  - name: a negative statement counts the other way round
    values:
      ratings: {easy: 5, fast: 4, confusing: 1, recommend: 5}
    expect: {score: 94, verdict: satisfied}

  - name: one statement may be left out
    values:
      ratings: {easy: 3, confusing: 3, recommend: 3}
    expect: {score: 50, verdict: neutral}

  - name: the lowest score
    values:
      ratings: {easy: 1, fast: 1, confusing: 5, recommend: 1}
    expect: {score: 0, verdict: dissatisfied}

  - name: two answers are too few, and 6 is no rating
    values:
      ratings: {easy: 6, fast: 2}
    invalid: [ratings, ratings.easy]
