<cheatsheet><item><command serialization="org.vendor.tools.open"/></item></cheatsheet>
