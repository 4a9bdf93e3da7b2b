<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.sample.run" name="Run"/>
  </extension>
</plugin>
