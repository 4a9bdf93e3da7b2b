@echo off
rem Starts cmdlink with the bundled Java runtime if there is one, or else with the Java from JAVA_HOME or the PATH.
rem CMDLINK_OPTS holds extra JVM options, such as -Xmx1g.
setlocal DisableDelayedExpansion

rem The arguments go through the environment, because java.exe would expand the globs among them.
set CMDLINK_COMMAND_LINE=%*

if exist "%~dp0..\runtime" goto bundled
set "CMDLINK_JAVA=java"
if defined JAVA_HOME set "CMDLINK_JAVA=%JAVA_HOME%\bin\java"
"%CMDLINK_JAVA%" -fullversion >nul 2>&1
if errorlevel 1 goto missing
"%CMDLINK_JAVA%" -XX:TieredStopAtLevel=1 %CMDLINK_OPTS% -jar "%~dp0..\lib\cmdlink.jar"
exit /b %ERRORLEVEL%

:bundled
set CMDLINK_CACHE=
if exist "%~dp0..\runtime\lib\cmdlink.aot" set CMDLINK_CACHE="-XX:AOTCache=%~dp0..\runtime\lib\cmdlink.aot"
"%~dp0..\runtime\bin\java" -Xlog:disable -XX:TieredStopAtLevel=1 %CMDLINK_CACHE% %CMDLINK_OPTS% -m org.cmdlink/org.cmdlink.cli.Main
exit /b %ERRORLEVEL%

:missing
echo cmdlink: there is no "%CMDLINK_JAVA%"; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2
