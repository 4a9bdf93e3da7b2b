package org.cmdlink.maven;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.cmdlink.internal.text.PathText;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Adapts the relative paths in a module's settings, which it may have inherited from a parent pom that serves many modules. */
record InheritedPaths(BuildModule module) {
    /**
     * Returns the sources without those that this module lacks and another one has. A source stays, and so fails the goal,
     * if no module has it, or if this module names it only for itself.
     */
    List<String> sources(List<String> named) {
        Path folder = module.folder();
        return named.stream()
                .filter(source -> {
                    Path path = PathText.resolve(folder, source.strip());
                    String relative = PathText.relative(folder, path);
                    return Files.exists(path)
                            || namesSourcesOnlyForItself()
                            || module.allModuleFolders().stream()
                                    .noneMatch(other -> Files.exists(PathText.resolve(other, relative)));
                })
                .toList();
    }

    /**
     * Returns a catalog or an import as it is, or as a path from a parent's folder if this module lacks it and the parent
     * has it or is going to build it.
     */
    String file(String text) {
        List<Path> candidates = Stream.concat(Stream.of(module.folder()), module.parentFolders().stream())
                .map(folder -> PathText.resolve(folder, text.strip()))
                .toList();
        return candidates.stream()
                .filter(Files::exists)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(path -> module.buildOutput().stream().anyMatch(path::startsWith))
                        .findFirst())
                .filter(path -> !path.equals(candidates.get(0)))
                .map(path -> PathText.relative(module.folder(), path))
                .orElse(text);
    }

    private boolean namesSourcesOnlyForItself() {
        MavenProject project = module.project();
        boolean names = Stream.ofNullable(project.getOriginalModel())
                .map(Model::getBuild)
                .filter(Objects::nonNull)
                .flatMap(build -> build.getPlugins().stream())
                .filter(plugin -> plugin.getArtifactId().equals("cmdlink-maven-plugin"))
                .flatMap(InheritedPaths::configurationsOf)
                .anyMatch(configuration -> configuration instanceof Xpp3Dom dom && dom.getChild("sources") != null);
        boolean isParent = !module.childModuleFolders().isEmpty()
                || module.session().getAllProjects().stream().anyMatch(other -> project.equals(other.getParent()));
        return names && !isParent;
    }

    private static Stream<Object> configurationsOf(Plugin plugin) {
        return Stream.concat(
                Stream.of(plugin.getConfiguration()),
                plugin.getExecutions().stream().map(PluginExecution::getConfiguration));
    }
}
