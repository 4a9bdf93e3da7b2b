package org.cmdlink.internal.catalog;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code links} with a URL template, such as <code>kiln://settings/{key}</code>.
 *
 * @param command the command of every such link, or null if the template has the placeholder {@link #COMMAND}
 */
public record AddressForm(Template template, @Nullable CommandName command) implements Fact {
    /** The name of the placeholder, or of a pattern's group, that gives the command. */
    public static final String COMMAND = "command";

    /** Matches the scheme, in group 1, and the fixed start of the host if there is one. Their letter case doesn't matter. */
    public static final Pattern ORIGIN = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*+):(?://[^/?#{]*+)?");

    public String scheme() {
        return template.text().substring(0, template.text().indexOf(':'));
    }

    /** Returns the text before the first placeholder. */
    public String fixedPrefix() {
        return template.text().split("\\{", 2)[0];
    }
}
