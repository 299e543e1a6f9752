@echo off
rem Runs the command line. It needs Java 17 or newer, and takes the JVM's options from JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=60 %JAVA_OPTS% -jar "%~dp0lib\directed-hierarchy-cli.jar" %*
exit /b %ERRORLEVEL%
