// Lets hooks label results under plain cucumber-js. The command writes its Allure results from the run record.
import 'allure-cucumberjs';
