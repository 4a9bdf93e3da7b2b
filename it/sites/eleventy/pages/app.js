// What the command "greet" does in this site.
cmdlink.register("greet", ({ name, times = 1 }) => {
  const greeting = document.querySelector("output") ?? document.body.appendChild(document.createElement("output"));
  greeting.textContent = `Hello, ${name}${"!".repeat(times)}`;
});
