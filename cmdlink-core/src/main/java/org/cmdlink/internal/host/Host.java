package org.cmdlink.internal.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/** All that cmdlink knows of one application. A host has only the parts that it needs. */
public interface Host {
    default List<LinkSyntax> syntaxes() {
        return List.of();
    }

    /** The files of its own that hold links. */
    default List<Markup> markups() {
        return List.of();
    }

    /** How a file is read that only holds links because of what the project declares. It is asked of every other file. */
    default Optional<Markup> markupOf(Path file, CommandIndex index) {
        return Optional.empty();
    }

    default List<Target> targets() {
        return List.of();
    }

    default List<HostRule> rules() {
        return List.of();
    }

    default List<ManifestReader> manifests() {
        return List.of();
    }

    default List<BuiltInCatalog> builtIns() {
        return List.of();
    }

    /** The sections that it adds to a command in {@code cmdlink.yaml}. */
    default List<HostCatalogSchema.Section> bindings() {
        return List.of();
    }

    /** The sections that it adds under {@code targets}. */
    default List<HostCatalogSchema.Section> targetOptions() {
        return List.of();
    }

    default List<TestFolderDetector> testFolderDetectors() {
        return List.of();
    }

    /**
     * Returns the ways in which a value may have to be escaped in this host's links, beyond percent-encoding and JSON. The
     * editor tries them when it completes a value.
     */
    default List<UnaryOperator<String>> valueEscapers() {
        return List.of();
    }
}
