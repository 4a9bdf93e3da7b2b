package org.cmdlink.internal.host.orion;

import java.util.Optional;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;

/**
 * A command's {@code orion} section in the catalog. It says that {@code token=value} in the URL fragment of a page
 * fills in one parameter of the command. It corresponds to Orion's {@code orion.commands.URLBinding}.
 */
record OrionBinding(CommandName command, String page, String token, String parameter) {
    /** Returns a command's binding, or empty if the command has no {@code orion} section. */
    static Optional<OrionBinding> of(CommandSpec command) {
        return Optional.ofNullable(command.bindings().get(OrionHost.NAME))
                .map(keys -> new OrionBinding(
                        command.name(),
                        keys.getOrDefault("page", "").replaceFirst("^/", ""),
                        keys.getOrDefault("token", ""),
                        keys.getOrDefault("parameter", "")));
    }

    /** Returns whether a URL, given without its fragment, points to this binding's page on any server. */
    boolean matchesPage(String url) {
        String path = url.split("\\?", 2)[0];
        return path.equals(page) || path.endsWith("/" + page);
    }
}
