package org.cmdlink.internal.catalog;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code links} with a regular expression, for a macro that another tool expands.
 *
 * @param argumentGroups the named groups other than {@link AddressForm#COMMAND}
 * @param command the command of every such link, or null if a group gives it
 */
public record PatternForm(
        Pattern pattern,
        List<String> argumentGroups,
        FileSet files,
        @Nullable CommandName command) implements Fact {}
