package org.cmdlink.internal.host.orion;

import java.util.Optional;
import org.cmdlink.internal.catalog.CommandName;
import org.cmdlink.internal.catalog.CommandSpec;

/** A page's token, which fills one parameter of one command. */
record OrionBinding(CommandName command, String page, String token, String parameter) {
    static Optional<OrionBinding> of(CommandSpec command) {
        return Optional.ofNullable(command.bindings().get(OrionHost.NAME))
                .map(keys -> new OrionBinding(
                        command.name(),
                        keys.getOrDefault("page", "").replaceFirst("^/", ""),
                        keys.getOrDefault("token", ""),
                        keys.getOrDefault("parameter", "")));
    }

    /** Whether an address without its fragment is of this page, on whatever server. */
    boolean isOn(String address) {
        String path = address.split("\\?", 2)[0];
        return path.equals(page) || path.endsWith("/" + page);
    }
}
