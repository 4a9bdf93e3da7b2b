# The Java libraries that cmdlink's packages may contain. The build fails for a jar that no entry matches.
#
# jars       a regular expression for the names of the jars, without their versions
# licence    an SPDX id that the enum Licence has
# copyright  needed for the licences that must be passed on with it, which are the BSD and MIT ones
# source     where the library's source code is
#
# A jar matches several entries if it bundles other libraries. Its own licence and notice files are added to the notice.
- name: flexmark-java
  jars: flexmark(-[a-z]+)*
  licence: BSD-2-Clause
  copyright: 2015-2016, Atlassian Pty Ltd; 2016-2018, Vladimir Schneider
  source: https://github.com/vsch/flexmark-java
- name: Eclipse LSP4J
  jars: org\.eclipse\.lsp4j(\.jsonrpc)?
  licence: EPL-2.0
  source: https://github.com/eclipse-lsp4j/lsp4j
- name: Error Prone's annotations
  jars: error_prone_annotations
  licence: Apache-2.0
  source: https://github.com/google/error-prone
- name: Gson
  jars: gson
  licence: Apache-2.0
  source: https://github.com/google/gson
- name: Jackson Core
  jars: jackson-core
  licence: Apache-2.0
  source: https://github.com/FasterXML/jackson-core
- name: Java Diff Utils
  jars: java-diff-utils
  licence: Apache-2.0
  source: https://github.com/java-diff-utils/java-diff-utils
- name: JetBrains' annotations
  jars: annotations
  licence: Apache-2.0
  source: https://github.com/JetBrains/java-annotations
- name: jsoup
  jars: jsoup
  licence: MIT
  copyright: Jonathan Hedley
  source: https://github.com/jhy/jsoup
- name: JSpecify
  jars: jspecify
  licence: Apache-2.0
  source: https://github.com/jspecify/jspecify
- name: SnakeYAML Engine
  jars: snakeyaml-engine
  licence: Apache-2.0
  source: https://bitbucket.org/snakeyaml/snakeyaml-engine
- name: Stax2 API
  jars: stax2-api
  licence: BSD-2-Clause
  copyright: 2010-, FasterXML.com
  source: https://github.com/FasterXML/stax2-api
- name: Woodstox
  jars: woodstox-core
  licence: Apache-2.0
  source: https://github.com/FasterXML/woodstox
- name: Multi-Schema Validator and its XML datatypes
  jars: woodstox-core
  licence: BSD-3-Clause
  copyright: 2001-2013, Oracle and/or its affiliates
  source: https://github.com/xmlark/msv
- name: RELAX NG datatype interface
  jars: woodstox-core
  licence: BSD-3-Clause
  copyright: 2001, Thai Open Source Software Center Ltd
  source: https://sourceforge.net/projects/relaxng
- name: ISO RELAX
  jars: woodstox-core
  licence: MIT
  copyright: 2001-2002, SourceForge ISO-RELAX Project (ASAMI Tomoharu, Daisuke Okajima, Kohsuke Kawaguchi, and MURATA Makoto)
  source: https://sourceforge.net/projects/iso-relax
