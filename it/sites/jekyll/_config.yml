title: Example
exclude: [build, cmdlink.yaml, target]
