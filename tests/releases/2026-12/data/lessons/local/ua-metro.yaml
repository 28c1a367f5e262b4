parameters: {pass_mark: 85}
