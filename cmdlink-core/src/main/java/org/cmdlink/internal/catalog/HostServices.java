package org.cmdlink.internal.catalog;

import java.util.ArrayList;
import java.util.List;

/** The code that hosts supply to answer questions which their declarations can't. */
public record HostServices(
        List<CodeSearch> codeSearches, List<IdCorrector> idCorrectors, List<CommandUsageFinder> usageFinders) {
    HostServices() {
        this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }

    void addAll(HostServices other) {
        codeSearches.addAll(other.codeSearches);
        idCorrectors.addAll(other.idCorrectors);
        usageFinders.addAll(other.usageFinders);
    }
}
