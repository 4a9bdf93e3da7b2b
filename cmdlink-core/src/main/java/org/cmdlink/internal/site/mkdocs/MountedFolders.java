package org.cmdlink.internal.site.mkdocs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.io.Glob;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Phrases;
import org.cmdlink.internal.text.UnreadableException;

/**
 * The child sites that mkdocs-monorepo-plugin mounts into a parent. For {@code !include ./pkg/mkdocs.yml} in the parent's
 * {@code nav}, the child's {@code docs_dir} appears as {@code docs/SITE_NAME}. Mirrors {@code Parser} and
 * {@code IncludeNavLoader} in the plugin's {@code parser.py}.
 */
final class MountedFolders {
    /** Matches {@code !include pkg/mkdocs.yml}, or {@code *include packages/?/mkdocs.yml} with a glob. */
    private static final Pattern INCLUDE = Pattern.compile("([!*])include +(.+)");

    private final Path parentFolder;
    private final SiteFiles files;
    private final List<Path> configurations = new ArrayList<>();

    /** The path in the parent's {@code docs_dir} of each child's {@code docs_dir}. */
    private final Map<Path, Path> mountPoints = new LinkedHashMap<>();

    MountedFolders(MkDocsConfiguration parent, Path parentFolder, SiteFiles files) {
        this.parentFolder = parentFolder;
        this.files = files;
        if (parent.optionsByName("plugins").containsKey("monorepo")) {
            readNav(parent.get("nav"), parent.source().folder());
        }
    }

    List<Path> configurations() {
        return configurations;
    }

    Set<Path> folders() {
        return mountPoints.keySet();
    }

    /** Returns the path that a file or folder has in the parent's {@code docs_dir}, or the path itself if it is in no child. */
    Path toSitePath(Path path) {
        for (Map.Entry<Path, Path> mount : mountPoints.entrySet()) {
            if (path.startsWith(mount.getKey())) {
                return mount.getValue().resolve(mount.getKey().relativize(path));
            }
        }
        return path;
    }

    /** Returns the {@code docs_dir} of the child that is mounted at or above a path of the site, if there is one. */
    Optional<Path> childAt(Path sitePath) {
        return mountPoints.entrySet().stream()
                .filter(mount -> sitePath.startsWith(mount.getValue()))
                .max(Comparator.comparingInt(mount -> mount.getValue().getNameCount()))
                .map(Map.Entry::getKey);
    }

    private void readNav(Json nav, Path folder) {
        if (nav instanceof Json.ArrayValue) {
            nav.items().forEach(item -> readNav(item, folder));
        }
        nav.members().values().forEach(value -> readNav(value, folder));
        Matcher include = INCLUDE.matcher(nav.string().orElse(""));
        if (include.matches()) {
            (include.group(1).equals("!")
                            ? Stream.of(
                                    PathText.resolve(folder, include.group(2).strip()))
                            : matching(include.group(2), folder))
                    .forEach(this::mount);
        }
    }

    private Stream<Path> matching(String pattern, Path folder) {
        try {
            Glob glob = Glob.of(pattern);
            return files.all().stream()
                    .filter(file -> PathText.extension(PathText.name(file)).matches("ya?ml")
                            && glob.matches(PathText.relative(folder, file)));
        } catch (IllegalArgumentException e) {
            throw new UnreadableException(Phrases.quote(pattern) + " is not a valid glob");
        }
    }

    private void mount(Path configuration) {
        Json child = files.yaml(configuration);
        Path folder = requireNonNull(configuration.getParent());
        String name = child.get("site_name").string().orElse("");
        Path docs = PathText.resolve(folder, child.get("docs_dir").string().orElse("docs"));
        if (!name.isEmpty() && !parentFolder.startsWith(docs) && !configurations.contains(configuration)) {
            configurations.add(configuration);
            mountPoints.put(docs, PathText.resolve(parentFolder, "./" + folderName(name)));
            readNav(child.get("nav"), folder);
        }
    }

    /** A name such as {@code api/v2} is used as it is, and one such as {@code Café API} becomes {@code cafe-api}. */
    private static String folderName(String siteName) {
        if (siteName.matches("[\\w./-]++")) {
            return siteName;
        }
        String ascii = Normalizer.normalize(siteName, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
        return ascii.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]++", "-").replaceAll("^-|-$", "");
    }
}
