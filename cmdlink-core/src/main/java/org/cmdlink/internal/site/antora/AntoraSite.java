package org.cmdlink.internal.site.antora;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cmdlink.internal.check.PageResolver;
import org.cmdlink.internal.format.Json;
import org.cmdlink.internal.markup.Markup;
import org.cmdlink.internal.markup.ReadContext;
import org.cmdlink.internal.markup.ScanResult;
import org.cmdlink.internal.markup.asciidoc.AsciiDocMarkup;
import org.cmdlink.internal.site.GeneratorHook;
import org.cmdlink.internal.site.RewriteOutput;
import org.cmdlink.internal.site.Site;
import org.cmdlink.internal.site.SiteFiles;
import org.cmdlink.internal.text.Edit;
import org.cmdlink.internal.text.PathText;
import org.cmdlink.internal.text.Source;

/**
 * The site of one Antora component. Its pages and navigation files are parsed as AsciiDoc documents. Partials and
 * examples are checked only where a document includes them.
 *
 * <p>Mirrors {@code resolveAsciiDocConfig}, {@code collateAsciiDocAttributes} and {@code resolveIncludeFile} in the
 * asciidoc-loader package of Antora 3.1.15.
 */
final class AntoraSite implements Site {
    private static final Pattern PLAYBOOK = Pattern.compile("(?:.*playbook.*|site)\\.ya?ml");
    /** The attributes that Antora sets itself. A trailing {@code @} marks a value that may be overridden. */
    private static final Map<String, String> BUILT_IN_ATTRIBUTES = Map.of(
            "env",
            "site@",
            "env-site",
            "@",
            "site-gen",
            "antora@",
            "site-gen-antora",
            "@",
            "icons",
            "font@",
            "sectanchors",
            "@",
            "source-highlighter",
            "highlight.js@",
            "attribute-missing",
            "warn@",
            "partialsdir",
            "partial$",
            "examplesdir",
            "example$");

    /** The end of the name under which the plugin adds an unchanged copy of a file that is shown as code. */
    private static final String SAMPLE_SUFFIX = ".cmdlink-sample.adoc";

    private final AntoraComponent ownComponent;
    private final SiteFiles files;
    private final List<AntoraComponent> components;
    private final List<Path> outputFolders;
    private final List<String> navigationFiles;
    private final GeneratorHook hook;
    private final Map<String, String> attributes = new HashMap<>(BUILT_IN_ATTRIBUTES);

    AntoraSite(AntoraComponent own, SiteFiles files) {
        this.ownComponent = own;
        this.files = files;
        components = Stream.concat(
                        Stream.of(own),
                        validYamlFiles(AntoraComponent.DESCRIPTOR::equals)
                                .map(file -> new AntoraComponent(requireNonNull(file.getParent()), files.yaml(file))))
                .toList();
        List<Source> playbooks = validYamlFiles(PLAYBOOK.asMatchPredicate())
                .filter(file -> !files.yaml(file).get("content").members().isEmpty())
                .flatMap(file -> files.read(file).stream())
                .toList();
        outputFolders = playbooks.stream()
                .map(source -> PathText.resolve(
                        source.folder(),
                        files.yaml(source.path())
                                .get("output")
                                .get("dir")
                                .string()
                                .orElse("build/site")))
                .toList();
        List<Json> descriptors = components.stream()
                .filter(own::isSameAs)
                .map(AntoraComponent::descriptor)
                .toList();
        navigationFiles = descriptors.stream()
                .flatMap(descriptor -> descriptor.get("nav").strings().stream())
                .toList();
        Json playbook = files.isPluginRun()
                ? files.generatorSettings()
                : playbooks.stream()
                        .findFirst()
                        .map(source -> files.yaml(source.path()))
                        .orElse(Json.Literal.ABSENT);
        hook = new GeneratorHook(
                "cmdlink-antora.cjs",
                List.of("antora-links.cjs"),
                playbooks.stream()
                        .findFirst()
                        .map(Source::path)
                        .orElse(files.project().folder().resolve("antora-playbook.yml")),
                files.isPluginRun()
                        || playbooks.stream()
                                .anyMatch(source ->
                                        GeneratorHook.isNamedIn(source.text(), "cmdlink-antora", "cmdlink/antora")),
                "antora: {extensions: [cmdlink/antora]}");
        Stream.of("title", "url")
                .forEach(key -> playbook.get("site")
                        .get(key)
                        .string()
                        .ifPresent(value -> attributes.put("site-" + key, value + "@")));
        // The playbook's attributes override the component's, unless their value ends with '@'.
        Stream.concat(Stream.of(playbook), descriptors.stream().distinct())
                .forEach(
                        file -> file.get("asciidoc").get("attributes").members().forEach(this::setAttribute));
        attributes.put("page-component-name", own.name());
        attributes.put(
                "page-component-title", own.descriptor().get("title").string().orElse(own.name()));
        Stream.of("page-version", "page-component-version").forEach(name -> attributes.put(name, own.version()));
    }

    @Override
    public Path folder() {
        return ownComponent.modulesFolder();
    }

    @Override
    public List<Path> outputFolders() {
        return outputFolders;
    }

    @Override
    public Optional<Markup> markupOf(Path file) {
        String module = ownComponent.moduleOf(file).orElse("");
        if (isPage(file) || navigationFiles.contains(PathText.relative(ownComponent.folder(), file))) {
            return Optional.of((source, context) -> {
                Map<String, String> all = new HashMap<>(attributes);
                all.put("page-module", module);
                all.putAll(context.attributes());
                return new AsciiDocMarkup()
                        .read(
                                source,
                                new ReadContext(
                                        context.linkFilter(),
                                        context.includeResolver().withPathResolver(this::resolveInclude),
                                        all));
            });
        }
        return !module.isEmpty() && file.startsWith(ownComponent.familyFolder(module, "attachment"))
                ? files.staticFileMarkup(file, hook)
                : Optional.empty();
    }

    @Override
    public PageResolver pageResolver() {
        return new AntoraPageResolver(this, files.project());
    }

    /** Antora holds each file once, so a page that shows a rewritten file as code gets a copy of the original. */
    @Override
    public void addToOutput(RewriteOutput output) {
        if (hook.installed()) {
            for (ScanResult.FileReference sample :
                    output.fileReferences(this).filter(output::showsRewritten).toList()) {
                output.addEdit(sample.includingFile(), Edit.insert(sample.end(), SAMPLE_SUFFIX));
                output.describe(sample.file(), "sampleSuffix", Json.quote(SAMPLE_SUFFIX));
            }
        }
        output.add(hook, this);
    }

    /** Returns the component that contains the file, or this site's component if none does. */
    AntoraComponent componentOf(Path file) {
        return components.stream()
                .filter(component -> file.startsWith(component.modulesFolder()))
                .findFirst()
                .orElse(ownComponent);
    }

    /**
     * Returns whether the file is a published page: an {@code .adoc} file in a module's {@code pages} folder, below
     * which no path segment starts with {@code _} or a dot.
     */
    boolean isPage(Path file) {
        AntoraComponent component = componentOf(file);
        return component
                .moduleOf(file)
                .map(module -> component.familyFolder(module, "page"))
                .filter(file::startsWith)
                .filter(pages -> PathText.relative(pages, file).matches("(?!(?:.*/)?[_.]).*\\.adoc"))
                .isPresent();
    }

    /**
     * Returns the folder that the path of a resource ID is relative to. An omitted component or module is that of the
     * file {@code from}. Returns empty if the component is not in this project.
     */
    Optional<Path> folderOf(AntoraResourceId id, Path from) {
        AntoraComponent here = componentOf(from);
        String name = id.component().isEmpty() ? here.name() : id.component();
        return Stream.concat(Stream.of(here), components.stream())
                .filter(component -> component.name().equals(name)
                        && (id.version().isEmpty()
                                || id.version().equals(component.version().isEmpty() ? "_" : component.version())))
                .findFirst()
                .map(component -> component.familyFolder(
                        id.module().isEmpty() ? here.moduleOf(from).orElse("ROOT") : id.module(),
                        id.family().isEmpty() ? "page" : id.family()));
    }

    /** Resolves the target of an include directive, which is a relative path or a resource ID. */
    private Optional<Path> resolveInclude(Source from, String target) {
        AntoraResourceId id = AntoraResourceId.parse(target);
        if (id.isOnlyPath()) {
            return Optional.of(inAnyFolder(PathText.resolve(from.folder(), target)));
        }
        Path includer = from.folder().resolve(from.path().getFileName());
        Path family = folderOf(id, includer).orElse(null);
        if (family == null) {
            return Optional.empty();
        }
        // A path that starts with "./" keeps the including file's subfolder. From pages/a/b.adoc, "partial$./c.adoc"
        // means partials/a/c.adoc.
        int depth = componentOf(includer).modulesFolder().getNameCount() + 2;
        Path start = id.path().startsWith("./") && from.folder().getNameCount() > depth
                ? family.resolve(from.folder().subpath(depth, from.folder().getNameCount()))
                : family;
        return Optional.of(inAnyFolder(PathText.resolve(start, id.path().replaceFirst("^/++", ""))));
    }

    /** Returns a path of a component, and the same path in each other folder that holds a part of that component. */
    Stream<Path> inAllFolders(Path path) {
        AntoraComponent component = componentOf(path);
        if (!path.startsWith(component.folder())) {
            return Stream.of(path);
        }
        Stream<Path> others = components.stream()
                .filter(component::isSameAs)
                .map(part -> part.folder().resolve(component.folder().relativize(path)));
        return Stream.concat(Stream.of(path), others).distinct();
    }

    private Path inAnyFolder(Path file) {
        return inAllFolders(file).filter(Files::exists).findFirst().orElse(file);
    }

    /**
     * Sets an attribute from a YAML value, unless an earlier value has locked it. As in Asciidoctor's API, the key
     * {@code name!} unsets an attribute. YAML's {@code null} unsets and locks it, while {@code false} only unsets it.
     */
    private void setAttribute(String name, Json value) {
        String earlier = attributes.containsKey(name + "!") ? attributes.get(name + "!") : attributes.get(name);
        if (earlier == null || earlier.endsWith("@")) {
            boolean unset = value.compact().equals("null") || value.compact().equals("false");
            attributes.remove(unset ? name : name + "!");
            String nonStringValue = switch (value.compact()) {
                case "false" -> "@";
                case "null" -> "";
                default -> value.compact();
            };
            attributes.put(unset ? name + "!" : name, value.string().orElse(nonStringValue));
        }
    }

    /** Returns the project's files that have a matching name and contain a valid, non-empty YAML mapping. */
    private Stream<Path> validYamlFiles(Predicate<String> names) {
        return files.all().stream()
                .filter(file -> names.test(String.valueOf(file.getFileName())))
                .filter(file -> !files.yaml(file).members().isEmpty());
    }
}
