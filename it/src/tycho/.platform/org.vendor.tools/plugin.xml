<plugin><extension point="org.eclipse.ui.commands"><command id="org.vendor.tools.open"/></extension></plugin>
