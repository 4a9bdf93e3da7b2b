package org.cmdlink.internal.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import org.cmdlink.internal.text.PercentEncoding;

/**
 * A value of the type {@code page}, split at its fragment: {@code guide/steps#first} has the name {@code guide/steps}.
 *
 * @param fragment the fragment including its {@code #}, or an empty string
 */
public record PageName(String name, String fragment) {
    public static PageName of(BoundArgument argument) {
        String[] nameAndFragment = argument.value().text().split("#", 2);
        return new PageName(nameAndFragment[0], nameAndFragment.length == 1 ? "" : "#" + nameAndFragment[1]);
    }

    /** Returns whether the value is only a fragment, such as {@code #first}, and so refers to the linking page. */
    public boolean isFragmentOnly() {
        return name.isEmpty() && !fragment.isEmpty();
    }

    public boolean isRooted() {
        return name.startsWith("/");
    }

    /**
     * Returns the folders in which to look for the page. In an included file, a relative name may be relative to that
     * file or to the page that includes it.
     */
    public List<Path> searchFolders(Path root, LinkContext context) {
        return isRooted()
                ? List.of(root)
                : List.of(requireNonNull(context.file().getParent()), context.pageFolder());
    }

    /** Returns {@code path} followed by this fragment, both percent-encoded for use in a URL. */
    public String toUrl(String path) {
        return PercentEncoding.encode(path, "/") + PercentEncoding.encode(fragment, "/#");
    }
}
