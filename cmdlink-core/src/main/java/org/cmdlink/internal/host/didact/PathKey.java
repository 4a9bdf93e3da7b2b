package org.cmdlink.internal.host.didact;

import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;

/** The keys that give a command a path, each from another folder. */
enum PathKey {
    /** From the reader's workspace. */
    WORKSPACE("projectFilePath", "workspace"),
    /** From the folder of Didact's own extension. */
    DIDACT("srcFilePath", "didact"),
    /** Starts with {@code publisher.name/}, and goes on in that extension's folder. */
    EXTENSION("extFilePath", "extension");

    final String key;
    final String root;

    PathKey(String key, String root) {
        this.key = key;
        this.root = root;
    }

    Call.RawArgument path(MappedText text) {
        return Call.RawArgument.positional(new Value.Rooted(root, text.text()), text);
    }

    static Optional<PathKey> of(Value value) {
        return Stream.of(values())
                .filter(key -> value instanceof Value.Rooted path && path.root().equals(key.root))
                .findFirst();
    }
}
