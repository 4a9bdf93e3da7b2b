package org.cmdlink.internal.host.eclipse.bundle;

import org.cmdlink.internal.catalog.Fact;

/**
 * Records that a bundle extends {@code org.eclipse.help.contentProducer}, so it may generate help topics at run time.
 */
public record HelpContentProducer(String bundle) implements Fact {}
