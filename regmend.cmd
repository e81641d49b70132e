@echo off
rem Builds Regmend when the jar is missing or stale, then runs it. Works from any folder.
setlocal DisableDelayedExpansion
if not defined REGMEND_QUOTED set REGMEND_ARGUMENTS=%*
set "REGMEND_ROOT=%~dp0"
set "JAR=%REGMEND_ROOT%target\regmend.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java 8 and older have no --version, so they leave the number at 0 too.
set "JAVA_VERSION=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%JAVA%" --version 2^>nul ^<nul ^| findstr /b "openjdk java"') do set "JAVA_VERSION=%%v"
if %JAVA_VERSION% lss 17 (
    echo regmend: Java is missing or too old. Install a JDK, 17 or later. 1>&2
    exit /b 2
)

if not exist "%JAR%" goto build
if not exist "%REGMEND_ROOT%target\lib" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:REGMEND_ROOT; $built = (Get-Item target\regmend.jar).LastWriteTime; $sources = @(Get-Item pom.xml) + @(Get-ChildItem src\main, resources -Recurse); if ($sources | Where-Object LastWriteTime -gt $built) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>nul
if errorlevel 1 (
    echo regmend: Maven is needed to build Regmend. Install Maven 3.6.3 or later. 1>&2
    exit /b 2
)
echo Building Regmend... 1>&2
if exist "%JAR%" del "%JAR%"
if exist "%REGMEND_ROOT%target\lib" rmdir /s /q "%REGMEND_ROOT%target\lib"
call mvn --batch-mode --quiet --file "%REGMEND_ROOT%pom.xml" -Dquick -Dmaven.test.skip package <nul 1>&2
if errorlevel 1 (
    echo regmend: The build failed; Maven says why above. It needs Maven 3.6.3 or later and a full JDK. 1>&2
    exit /b 2
)

:run
set OPTIONS="@%REGMEND_ROOT%jlink-config\java-options.txt"
rem JavaFX 21 draws with sun.misc.Unsafe, which later JDKs warn about on every start.
if %JAVA_VERSION% geq 24 set OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow
call "%REGMEND_ROOT%jlink-config\windows\run-java.cmd"
exit /b %STATUS%
