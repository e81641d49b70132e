@echo off
rem Runs the installed Regmend from cmd.
setlocal DisableDelayedExpansion
if not defined REGMEND_QUOTED set REGMEND_ARGUMENTS=%*
set "JAVA=%~dp0..\runtime\bin\java.exe"
set "JAR=%~dp0..\app\regmend.jar"
set OPTIONS="@%~dp0java-options.txt"
call "%~dp0run-java.cmd"
exit /b %STATUS%
