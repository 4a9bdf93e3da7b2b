package org.cmdlink.packaging;

import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.text.Resources;

/** A licence that a bundled library may have. Its text comes from the jar of the License Maven Plugin. */
enum Licence {
    APACHE_2("Apache-2.0", "apache_v2/license.txt"),
    BSD_2("BSD-2-Clause", "bsd_2/license.txt.ftl"),
    BSD_3("BSD-3-Clause", "bsd_3/license.txt.ftl"),
    EPL_2("EPL-2.0", "epl_only_v2/license.txt"),
    MIT("MIT", "mit/license.txt.ftl");

    private static final String COPYRIGHT_PLACEHOLDER = "${copyright.years}, ${copyright.holder}";

    final String spdxId;
    private final String resource;

    Licence(String spdxId, String resource) {
        this.spdxId = spdxId;
        this.resource = resource;
    }

    static Optional<Licence> withId(String spdxId) {
        return Stream.of(values())
                .filter(licence -> licence.spdxId.equals(spdxId))
                .findFirst();
    }

    /** Returns whether the text names the copyright holder, and so differs for each library. */
    boolean needsCopyright() {
        return template().contains(COPYRIGHT_PLACEHOLDER);
    }

    String text(String copyright) {
        return template().replace(COPYRIGHT_PLACEHOLDER, copyright).replace("${organizationName}", "copyright holder");
    }

    private String template() {
        return Resources.readText(Licence.class, "/META-INF/licenses/" + resource);
    }
}
