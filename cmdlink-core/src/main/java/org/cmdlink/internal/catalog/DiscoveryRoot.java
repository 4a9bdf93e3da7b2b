package org.cmdlink.internal.catalog;

import java.nio.file.Path;

/** A {@link Fact} that records the folder that was searched for manifests, which is the root of the whole build. */
public record DiscoveryRoot(Path folder) implements Fact {}
