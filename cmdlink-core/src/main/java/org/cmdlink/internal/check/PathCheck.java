package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cmdlink.Rule;
import org.cmdlink.internal.catalog.ValueType;
import org.cmdlink.internal.link.Mistake;
import org.cmdlink.internal.text.PathText;

/** Checks values that name a file or a page, and notes the address that each stands for. */
record PathCheck(LinkContext around, List<Mistake> mistakes) {
    BoundArgument file(BoundArgument argument, ValueType.Root root) {
        String value = argument.value().text();
        Path folder = folder(root);
        Optional<Mistake> mistake = value.isEmpty()
                ? Optional.of(Mistake.of(Rule.BAD_VALUE, argument.described() + " must be a file's path, but is empty"))
                : around.project().check(folder, value, Rule.MISSING_FILE);
        mistake.ifPresent(mistakes::add);
        return around.project()
                .resolve(folder, value)
                .map(path -> argument.at(
                        PathText.relative(folder, path) + (value.endsWith("/") && !path.equals(folder) ? "/" : "")))
                .orElse(argument);
    }

    BoundArgument page(BoundArgument argument, ValueType.Root root) {
        return around.pageResolver().check(argument, folder(root), around, mistakes);
    }

    private Path folder(ValueType.Root root) {
        if (root instanceof ValueType.Root.Folder fixed) {
            return fixed.path();
        }
        return root == ValueType.Root.Relative.PROJECT ? around.project().folder() : parent(around.file());
    }

    private static Path parent(Path file) {
        return requireNonNull(file.getParent());
    }
}
