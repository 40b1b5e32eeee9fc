fields: [{key: a}
