<cheatsheet>
  <action pluginId="org.acme" class="org.acme.Gone"/>
  <a href="http://org.eclipse.ui.intro/showPage?id=overveiw"/>
</cheatsheet>
