package org.cmdlink.internal.host.didact;

import java.util.Optional;
import java.util.stream.Stream;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.syntax.Value;
import org.cmdlink.internal.text.MappedText;

/** The query keys with which a Didact link passes a path to its command. Each has a different base folder. */
enum PathKey {
    /** The path is relative to the reader's workspace. */
    WORKSPACE("projectFilePath", "workspace"),
    /** The path is relative to the folder of Didact's own extension. */
    DIDACT("srcFilePath", "didact"),
    /** The path starts with {@code publisher.name/}, and the rest is relative to that extension's folder. */
    EXTENSION("extFilePath", "extension");

    final String key;
    final String root;

    PathKey(String key, String root) {
        this.key = key;
        this.root = root;
    }

    Call.RawArgument toArgument(MappedText text) {
        return Call.RawArgument.positional(new Value.Rooted(root, text.text()), text);
    }

    /** Returns the key for a path value, or empty if the value is not a Didact path. */
    static Optional<PathKey> forValue(Value value) {
        return Stream.of(values())
                .filter(key -> value instanceof Value.Rooted path && path.root().equals(key.root))
                .findFirst();
    }
}
