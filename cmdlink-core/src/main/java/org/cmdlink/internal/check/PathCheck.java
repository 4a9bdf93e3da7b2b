package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;

/** Checks values that name a file or a page, and returns each argument with its resolved path or URL. */
record PathCheck(LinkContext context, List<Mistake> mistakes) {
    BoundArgument checkFile(BoundArgument argument, ValueType.Root root) {
        String value = argument.value().text();
        Path folder = rootFolder(root);
        Optional<Mistake> mistake = value.isEmpty()
                ? Optional.of(
                        Mistake.of(Rule.BAD_VALUE, argument.displayName() + " must be a file's path, but is empty"))
                : context.project().check(folder, value, Rule.MISSING_FILE);
        mistake.ifPresent(mistakes::add);
        return context.project()
                .resolve(folder, value)
                .map(path -> argument.withResolvedPath(
                        PathText.relative(folder, path) + (value.endsWith("/") && !path.equals(folder) ? "/" : "")))
                .orElse(argument);
    }

    BoundArgument checkPage(BoundArgument argument, ValueType.Root root) {
        return context.pageResolver().check(argument, rootFolder(root), context, mistakes);
    }

    private Path rootFolder(ValueType.Root root) {
        if (root instanceof ValueType.Root.Folder fixed) {
            return fixed.path();
        }
        return root == ValueType.Root.Relative.PROJECT ? context.project().folder() : parent(context.file());
    }

    private static Path parent(Path file) {
        return requireNonNull(file.getParent());
    }
}
