package org.cmdlink.internal.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cmdlink.internal.catalog.BuiltInCatalog;
import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.catalog.HostCatalogSchema;
import org.cmdlink.internal.catalog.IdPattern;
import org.cmdlink.internal.catalog.ManifestReader;
import org.cmdlink.internal.check.HostRule;
import org.cmdlink.internal.io.walk.TestFolderDetector;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;

/**
 * Describes an application that runs command links, such as an IDE: its link syntaxes, targets, rules and manifest
 * readers. Every method returns nothing by default, so a host overrides only those that it needs.
 */
public interface Host {
    default List<LinkSyntax> syntaxes() {
        return List.of();
    }

    /** Returns the markups for the host's own file formats that contain links. */
    default List<Markup> markups() {
        return List.of();
    }

    /**
     * Returns the markup for a file that contains links only because of what the project declares, such as an
     * extension's source code. The result is empty if the host has none. This is called for every file that no ordinary
     * markup reads.
     */
    default Optional<Markup> markupOf(Path file, CommandIndex index) {
        return Optional.empty();
    }

    default List<Target> targets() {
        return List.of();
    }

    default List<HostRule> rules() {
        return List.of();
    }

    default List<ManifestReader> manifestReaders() {
        return List.of();
    }

    default List<BuiltInCatalog> builtInCatalogs() {
        return List.of();
    }

    /** Returns the sections that the host adds to a command's declaration in {@code cmdlink.yaml}. */
    default List<HostCatalogSchema.Section> commandSections() {
        return List.of();
    }

    /** Returns the sections that the host adds under {@code targets} in {@code cmdlink.yaml}. */
    default List<HostCatalogSchema.Section> targetSections() {
        return List.of();
    }

    default List<TestFolderDetector> testFolderDetectors() {
        return List.of();
    }

    /**
     * Returns the ways in which a value may have to be escaped in this host's links, beyond percent-encoding and JSON.
     * The editor tries them when it completes a value.
     */
    default List<UnaryOperator<String>> valueEscapers() {
        return List.of();
    }

    /** Returns the patterns of text that refers to a command in any kind of file, which a rename must change too. */
    default List<IdPattern> commandReferences() {
        return List.of();
    }

    /** Returns a markup that finds further links in a file, whatever other markup the file has or lacks. */
    default Optional<Markup> additionalMarkupOf(Path file, CommandIndex index) {
        return Optional.empty();
    }
}
