import DefaultTheme from "vitepress/theme-without-fonts";
import "./style.css";
import "./home.css";
import "./narrow-screens.css";

export default DefaultTheme;
