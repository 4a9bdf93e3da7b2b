<plugin>
  <extension point="org.eclipse.ui.exportWizards">
    <wizard id="com.acme.app.zip"/>
  </extension>
</plugin>
