@echo off
rem Runs the command line. It needs Java 17 or newer, and takes the JVM's options from JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem From Java 24 on, Neo4j's use of Unsafe would print a warning at every start.
"%JAVA%" -XX:MaxRAMPercentage=60 -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%~dp0lib\directed-hierarchy-cli.jar" %*
exit /b %ERRORLEVEL%
