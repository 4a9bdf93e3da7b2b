package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * A value of the type {@code page}.
 *
 * @param fragment with its {@code #}, or empty
 */
public record PageName(String name, String fragment) {
    public static PageName of(BoundArgument argument) {
        String[] halves = argument.value().text().split("#", 2);
        return new PageName(halves[0], halves.length == 1 ? "" : "#" + halves[1]);
    }

    /** Whether it is only a place in the linking page. */
    public boolean isOwn() {
        return name.isEmpty() && !fragment.isEmpty();
    }

    public boolean isRooted() {
        return name.startsWith("/");
    }

    /** Where it is looked for. In an included file, the author may think from that file or from the page that it ends up in. */
    public List<Path> folders(Path root, LinkContext around) {
        return isRooted() ? List.of(root) : List.of(requireNonNull(around.file().getParent()), around.pageFolder());
    }

    /** A path with this fragment, as a part of an address. */
    public String after(String path) {
        return PercentEncoding.encode(path, "/") + PercentEncoding.encode(fragment, "/#");
    }
}
