imports: [target/classes]
