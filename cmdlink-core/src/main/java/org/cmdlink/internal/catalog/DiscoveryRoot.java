package org.cmdlink.internal.catalog;

import java.nio.file.Path;

/** The fact that manifests were looked for in a folder, which is that of the whole build. */
public record DiscoveryRoot(Path folder) implements Fact {}
