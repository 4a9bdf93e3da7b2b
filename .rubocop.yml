AllCops:
  NewCops: disable
  SuggestExtensions: false
  TargetRubyVersion: 3.1
  Exclude: ["**/target/**/*", "**/node_modules/**/*"]
Metrics:
  Enabled: false
