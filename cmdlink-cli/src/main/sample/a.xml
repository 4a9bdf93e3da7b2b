<cheatsheet>
  <command serialization="org.sample.run"/>
</cheatsheet>
