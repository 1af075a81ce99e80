# A lesson and its editor share the screen, so their code is narrower than the rest of the source.
singleQuote: true
printWidth: 120
overrides:
  - files: [starter.ts, solution.ts]
    options: { printWidth: 76 }
  - files: lesson.md
    options: { printWidth: 66 }
