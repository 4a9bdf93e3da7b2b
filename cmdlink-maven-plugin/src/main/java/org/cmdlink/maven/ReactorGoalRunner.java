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
 * Runs a goal that was named on the command line in the whole reactor. Maven runs a goal that needs no pom only once,
 * at the top, which would leave the modules unchecked.
 */
record ReactorGoalRunner(Log log, MavenSession session, LifecycleExecutor planner, BuildPluginManager plugins) {
    /** The goal in one module. */
    interface Step {
        void run() throws MojoExecutionException, MojoFailureException;
    }

    /**
     * Runs it with each module's own configuration. Broken links in one module stop no other. A wrong setting or
     * catalog does, unless Maven is to fail at the end or never.
     */
    void run(MojoExecution named, MavenProject top, Step atTop) throws MojoExecutionException, MojoFailureException {
        List<String> failures = new ArrayList<>();
        boolean wrong = false;
        for (MavenProject module : Stream.concat(Stream.of(top), session.getProjects().stream())
                .distinct()
                .toList()) {
            long start = System.currentTimeMillis();
            AbstractMojoExecutionException failure = failureOf(module.equals(top) ? atTop : () -> runIn(module, named));
            summarize(module, System.currentTimeMillis() - start, failure);
            if (failure != null) {
                failures.add((module.equals(top) ? "" : module.getArtifactId() + ": ") + failure.getMessage());
                wrong |= failure instanceof MojoExecutionException;
            }
            if (wrong && session.getReactorFailureBehavior().equals(MavenExecutionRequest.REACTOR_FAIL_FAST)) {
                break;
            }
        }
        if (wrong) {
            throw new MojoExecutionException(String.join(" ", failures));
        } else if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join(" ", failures));
        }
    }

    private static @Nullable AbstractMojoExecutionException failureOf(Step step) {
        try {
            step.run();
            return null;
        } catch (MojoExecutionException | MojoFailureException e) {
            return e;
        }
    }

    /** Maven's summary would show the module as skipped. */
    private void summarize(MavenProject module, long millis, @Nullable Exception failure) {
        MavenExecutionResult result = session.getResult();
        if (failure != null) {
            result.addBuildSummary(new BuildFailure(module, millis, failure));
        } else if (result.getBuildSummary(module) == null) {
            result.addBuildSummary(new BuildSuccess(module, millis));
        }
    }

    private void runIn(MavenProject module, MojoExecution named) throws MojoExecutionException, MojoFailureException {
        log.info("");
        log.info("Module " + module.getArtifactId() + ", in " + module.getBasedir());
        MavenSession own = session.clone();
        own.setCurrentProject(module);
        String task = named.getPlugin().getId() + ":" + named.getGoal() + "@" + named.getExecutionId();
        try {
            MojoExecution planned = planner.calculateExecutionPlan(own, task)
                    .getMojoExecutions()
                    .get(0);
            // As a step of the lifecycle, it does not pass the goal on again.
            MojoExecution step = new MojoExecution(
                    planned.getMojoDescriptor(), planned.getExecutionId(), MojoExecution.Source.LIFECYCLE);
            step.setConfiguration(planned.getConfiguration());
            plugins.executeMojo(own, step);
        } catch (MojoFailureException | RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new MojoExecutionException(e.getMessage());
        }
    }
}
