package org.cmdlink.maven;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Resource;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.cmdlink.CmdlinkException;
import org.cmdlink.internal.catalog.load.ExportStamp;
import org.cmdlink.internal.project.SettingText;
import org.cmdlink.internal.run.export.ExportGoal;
import org.jspecify.annotations.Nullable;

/**
 * Writes the commands that the module declares in Java to {@code META-INF/cmdlink.yaml} in its classes. They come from
 * the methods with the annotation {@code LinkCommand}, and from the providers.
 */
@Mojo(
        name = "export",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExportMojo extends AbstractMojo {
    /** The full names of the classes that implement {@code CatalogProvider}, which this goal runs. */
    @Parameter(property = "cmdlink.providers")
    private @Nullable List<String> providers;

    /** Skips this goal. */
    @Parameter(property = "cmdlink.skip", defaultValue = "false")
    private boolean skip;

    @Parameter(defaultValue = "${project}", readonly = true)
    private @Nullable MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private @Nullable MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private @Nullable MojoExecution execution;

    @Override
    public void execute() throws MojoExecutionException {
        if (skip) {
            getLog().info("Skipping cmdlink.");
            return;
        }
        try {
            export(requireNonNull(project));
        } catch (CmdlinkException | DependencyResolutionRequiredException e) {
            // With a cause, Maven would print the message twice.
            throw new MojoExecutionException(e.getMessage());
        }
    }

    private void export(MavenProject module) throws DependencyResolutionRequiredException {
        Path classes = Path.of(module.getBuild().getOutputDirectory());
        Path build = Path.of(module.getBuild().getDirectory());
        List<String> providerNames = SettingText.items(providers).stream()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        List<Path> code = sourceFolders(module.getCompileSourceRoots().stream(), module);
        if (requireNonNull(execution).getSource() == MojoExecution.Source.CLI && !module.hasLifecyclePhase("compile")) {
            requireCompiled(code, classes);
        }
        List<Path> classPath = Stream.concat(
                        module.getCompileClasspathElements().stream(), module.getRuntimeClasspathElements().stream())
                .distinct()
                .map(Path::of)
                .toList();
        Optional<String> catalog = new ExportGoal(List.of(classes), classPath, providerNames, classes)
                .run(MavenConsole.of(getLog(), requireNonNull(session)));
        if (catalog.isPresent()) {
            List<Path> sources = new ArrayList<>(code);
            // The poms name the providers and the compiler's options.
            sources.addAll(sourceFolders(
                    Stream.iterate(module, Objects::nonNull, MavenProject::getParent)
                            .map(MavenProject::getFile)
                            .filter(Objects::nonNull)
                            .map(File::getPath),
                    module));
            // A provider may take its commands from a resource.
            if (!providerNames.isEmpty()) {
                sources.addAll(sourceFolders(module.getResources().stream().map(Resource::getDirectory), module));
            }
            ExportStamp.write(classes, catalog.get(), sources);
            ExportStamp.write(build.resolve(module.getBuild().getFinalName() + ".jar"), catalog.get(), sources);
        }
    }

    /** Leaves out generated sources, and a folder such as the module's own that holds the build's output. */
    private static List<Path> sourceFolders(Stream<String> folders, MavenProject module) {
        Path build = Path.of(module.getBuild().getDirectory());
        return folders.map(
                        folder -> module.getBasedir().toPath().resolve(folder).normalize())
                .filter(folder -> !folder.startsWith(build) && !build.startsWith(folder))
                .toList();
    }

    /** {@code mvn cmdlink:export} alone must not present old classes as the current sources. */
    private static void requireCompiled(List<Path> code, Path classes) {
        long compiled = ExportStamp.sourcesIn(List.of(classes)).stream()
                .filter(file -> file.toString().endsWith(".class"))
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
        for (Path source : ExportStamp.sourcesIn(code)) {
            if (source.toString().endsWith(".java") && source.toFile().lastModified() > compiled) {
                throw new CmdlinkException(
                        source + " has not been compiled since it last changed; run 'mvn compile cmdlink:export'");
            }
        }
    }
}
