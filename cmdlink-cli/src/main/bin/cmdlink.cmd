@echo off
rem Starts cmdlink with the java of JAVA_HOME or of the path. CMDLINK_OPTS holds further options for it.
setlocal
set "CMDLINK_JAVA=java"
if defined JAVA_HOME set "CMDLINK_JAVA=%JAVA_HOME%\bin\java"
"%CMDLINK_JAVA%" -XX:TieredStopAtLevel=1 %CMDLINK_OPTS% -jar "%~dp0..\lib\cmdlink.jar" %*
exit /b %ERRORLEVEL%
