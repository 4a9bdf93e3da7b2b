package org.cmdlink.internal.host.eclipse.bundle;

import org.cmdlink.internal.catalog.Fact;

/** Says that a bundle extends {@code org.eclipse.help.contentProducer}, and so may generate help topics at run time. */
public record HelpContentProducer(String bundle) implements Fact {}
