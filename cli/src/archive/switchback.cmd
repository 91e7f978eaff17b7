@echo off
rem Runs Switchback. JAVA_HOME picks the Java, JAVA_OPTS adds JVM options, and SWITCHBACK_CLASSPATH adds your own jars.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

set "VERSION="
for /f "tokens=3" %%v in ('call "%JAVA%" -version 2^>^&1 ^| findstr /r /c:"^[a-z]* version "') do set "VERSION=%%~v"
if not defined VERSION goto missing
for /f "delims=.-+" %%m in ("%VERSION%") do set "MAJOR=%%m"
if %MAJOR% LSS 17 goto old

rem The export lets the program load the vector module itself, which the JVM then does not warn about.
set "OPTIONS=--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
set "OPTIONS=%OPTIONS% -XX:MaxRAMPercentage=75 -Dfile.encoding=UTF-8 -Djava.awt.headless=true"
if %MAJOR% GEQ 22 set "OPTIONS=%OPTIONS% --enable-native-access=ALL-UNNAMED"
rem The JVM refuses a second choice of collector, and JAVA_OPTS may hold one.
if not defined JAVA_OPTS set "OPTIONS=%OPTIONS% -XX:+UseParallelGC -XX:NewRatio=6"

rem The program keeps an archive of its classes in the user's cache. The JVM checks it, and does without one that is
rem stale or damaged. It would say so on stdout. JAVA_OPTS come later, so their own archive or logging wins.
set "CACHE=%LOCALAPPDATA%\switchback\startup-%VERSION%"
set "CACHE_OPTION="
set "ARCHIVE_OPTIONS="
if defined LOCALAPPDATA set CACHE_OPTION="-Dswitchback.cache=%CACHE%"
if defined LOCALAPPDATA if exist "%CACHE%\classes.jsa" set ARCHIVE_OPTIONS="-XX:SharedArchiveFile=%CACHE%\classes.jsa" -XX:+VerifySharedSpaces -Xlog:disable

set "JARS=%~dp0..\lib\*"
if defined SWITCHBACK_CLASSPATH set "JARS=%JARS%;%SWITCHBACK_CLASSPATH%"
"%JAVA%" %OPTIONS% %CACHE_OPTION% %ARCHIVE_OPTIONS% %JAVA_OPTS% -cp "%JARS%" org.switchback.cli.Switchback %*
exit /b %ERRORLEVEL%

:missing
echo switchback: Java 17 or newer is needed, and "%JAVA%" does not run; install it or set JAVA_HOME 1>&2
exit /b 1

:old
echo switchback: Java 17 or newer is needed, but "%JAVA%" is Java %VERSION%; install a newer one or set JAVA_HOME 1>&2
exit /b 1
