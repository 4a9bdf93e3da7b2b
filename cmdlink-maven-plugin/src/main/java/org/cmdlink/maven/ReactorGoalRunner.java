package org.cmdlink.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.plugin.AbstractMojoExecutionException;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;

/**
 * Runs a goal from the command line, such as {@code mvn cmdlink:verify}, in every module of the reactor. Maven itself
 * runs a goal that needs no pom only once, in the root project, which would leave the other modules unchecked.
 */
record ReactorGoalRunner(
        Log log, MavenSession session, LifecycleExecutor lifecycleExecutor, BuildPluginManager pluginManager) {
    /** An execution of the goal in one module. */
    interface ModuleRun {
        void run() throws MojoExecutionException, MojoFailureException;
    }

    /**
     * Runs the goal in each module, with that module's own configuration. Broken links in one module don't stop the
     * others. An invalid setting or catalog does, unless Maven runs with {@code --fail-at-end} or {@code --fail-never}.
     *
     * @param runInRoot runs the goal in the root project, for which Maven has already configured it
     */
    void run(MojoExecution execution, MavenProject root, ModuleRun runInRoot)
            throws MojoExecutionException, MojoFailureException {
        List<String> failures = new ArrayList<>();
        boolean hasSetupError = false;
        for (MavenProject module : Stream.concat(Stream.of(root), session.getProjects().stream())
                .distinct()
                .toList()) {
            long start = System.currentTimeMillis();
            AbstractMojoExecutionException failure =
                    runCatchingFailure(module.equals(root) ? runInRoot : () -> runInModule(module, execution));
            addToSummary(module, System.currentTimeMillis() - start, failure);
            if (failure != null) {
                failures.add((module.equals(root) ? "" : module.getArtifactId() + ": ") + failure.getMessage());
                hasSetupError |= failure instanceof MojoExecutionException;
            }
            if (hasSetupError && session.getReactorFailureBehavior().equals(MavenExecutionRequest.REACTOR_FAIL_FAST)) {
                break;
            }
        }
        if (hasSetupError) {
            throw new MojoExecutionException(String.join(" ", failures));
        } else if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join(" ", failures));
        }
    }

    private static @Nullable AbstractMojoExecutionException runCatchingFailure(ModuleRun step) {
        try {
            step.run();
            return null;
        } catch (MojoExecutionException | MojoFailureException e) {
            return e;
        }
    }

    /** Records a module's outcome in Maven's reactor summary, which would otherwise list the module as skipped. */
    private void addToSummary(MavenProject module, long millis, @Nullable Exception failure) {
        MavenExecutionResult result = session.getResult();
        if (failure != null) {
            result.addBuildSummary(new BuildFailure(module, millis, failure));
        } else if (result.getBuildSummary(module) == null) {
            result.addBuildSummary(new BuildSuccess(module, millis));
        }
    }

    private void runInModule(MavenProject module, MojoExecution execution)
            throws MojoExecutionException, MojoFailureException {
        log.info("");
        log.info("Module " + module.getArtifactId() + ", in " + module.getBasedir());
        MavenSession moduleSession = session.clone();
        moduleSession.setCurrentProject(module);
        String task = execution.getPlugin().getId() + ":" + execution.getGoal() + "@" + execution.getExecutionId();
        try {
            MojoExecution planned = lifecycleExecutor
                    .calculateExecutionPlan(moduleSession, task)
                    .getMojoExecutions()
                    .get(0);
            // The source LIFECYCLE keeps this execution from starting another run over the whole reactor.
            MojoExecution step = new MojoExecution(
                    planned.getMojoDescriptor(), planned.getExecutionId(), MojoExecution.Source.LIFECYCLE);
            step.setConfiguration(planned.getConfiguration());
            pluginManager.executeMojo(moduleSession, step);
        } catch (MojoFailureException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new MojoExecutionException(e.getMessage());
        }
    }
}
